import fc from "fast-check";

// biome-ignore format: a list
const FRAGMENTS = [
  "<", ">", "/>", "</", "&", ";", '"', "'", "=", ":", " ", "\r", "\r\n", "\0", "\uD800", "\uDC00", "😀", "é", "]]>", "<![CDATA[",
  "<!--", "-->", "<?p ?>", "<a>", "</a>", "<a/>", "&amp;", "&#0;", "&#x41;", "&e;", "&big;", "%p;", ' xmlns="urn:z"',
  ' xmlns:a=""', ' xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:nil="true"', "[", "]", "<!DOCTYPE a [",
  '<!ENTITY e "&e;">', '<!ENTITY % p "%p;">', '<!ATTLIST a b CDATA "c">', "SYSTEM", '<?xml version="1.1"?>',
];

export const DOCTYPE = `<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE n0 PUBLIC "-//example//EN" "none.dtd" [
  <!-- a comment --><?note x?>
  <!ENTITY e "text &#38;amp; more"> <!ENTITY big "&e;&e;&e;"> <!ENTITY out SYSTEM "none.txt">
  <!ENTITY % p "<!ENTITY viaParameter 'v'>"> %p;
  <!ELEMENT n0 (#PCDATA|a)*> <!NOTATION png PUBLIC "png">
  <!ATTLIST a id ID #IMPLIED kind (x|y) "x" note CDATA #FIXED "&e;">
]>`;

export const edits = fc.array(
  fc.record({
    at: fc.nat(),
    remove: fc.constantFrom(0, 0, 1, 1, 4, 20),
    insert: fc.oneof(
      fc.constantFrom("", ...FRAGMENTS),
      fc.record({ copyFrom: fc.nat(), length: fc.nat(40) }),
    ),
  }),
  { minLength: 1, maxLength: 3 },
);

export function mutate(text, list) {
  return list.reduce((current, { at, remove, insert }) => {
    const place = at % (current.length + 1);
    const from = insert.copyFrom % (current.length + 1);
    const added = typeof insert === "string" ? insert : current.slice(from, from + insert.length);
    return current.slice(0, place) + added + current.slice(place + remove);
  }, text);
}
