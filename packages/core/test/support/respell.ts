// Other spellings of a document, and faults in it, by a seeded die.

/** Gives a function that gives whole numbers below its argument. */
export function diceFrom(seed) {
  let state = seed;
  return (sides) => {
    state = (state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(state ^ (state >>> 15), state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return ((mixed ^ (mixed >>> 14)) >>> 0) % sides;
  };
}

export const pick = (dice, options) => options[dice(options.length)];

const TOKEN = /<!--.*?-->|<!\[CDATA\[.*?]]>|<[!?][^>]*>|<(?:[^>"']|"[^"]*"|'[^']*')*>|[^<]+|</gs;
const ATTRIBUTE = /([^\s=]+)\s*=\s*("[^"]*"|'[^']*')/g;
const XSI = ' xmlns:i="http://www.w3.org/2001/XMLSchema-instance"';
const SPACES = [" ", "\n", "\r\n", "\t", "\r", "  "];
// biome-ignore format: a list
const LITTER = [
  "<!-- c -->", "<!---->", "<!-- <a> - 😀\r\n-->", "<?p d?>", "<![CDATA[]]>", "<other/>", '<other a="1">t&amp;<b>é</b></other>',
  '<o:other xmlns:o="urn:o"><![CDATA[<]]></o:other>', "<größe/>",
];
// biome-ignore format: a list
const EXTRAS = [
  ' other="1"', " other='a\"\t&lt;'", ' xmlns:u="urn:u"', ' xml:lang="en"', ' é="1"', `${XSI} i:nil="false"`, `${XSI} i:nil=" 1"`,
  ' xmlns=""', ' xmlns="urn:b"', ' xmlns:a="urn:c"',
];
// biome-ignore format: a list
const FAULTS = [
  "<", ">", "/", "&", '"', "'", "=", ":", " ", "x", "1", "\0", "\x01", "\uD800", "\uDC00", "\uFFFE", "]]>", "--", "&e;", "&#0;", "&#xD800;",
  "&#x110000;", "&amp", "<!-- -- -->", "<!-- --->", "<![CDATA[\x01]]>", "<![CDATA[", ' a="1" a="2"', ' a="<"', ' a=1', ' p:a="1"', ' xmlns:p=""',
  ' xmlns:xml="urn:x"', ' xmlns:p="urn:p" xmlns:q="urn:p" p:a="" q:a=""', "<p:a/>", "<a:b:c/>", "<1/>", "<\u00D7/>", "<xmlns:a/>", "</a>",
];
export const FRAGMENTS = [...LITTER, ...EXTRAS, ...FAULTS];
const PROLOGS = [
  ...Array(12).fill(""),
  '<?xml version="1.0" encoding="UTF-8"?>\r\n',
  "\uFEFF<?xml version='1.0' standalone='yes' ?><!-- c -->",
  "\n",
  '<?xml version="1.1"?>',
  '<!DOCTYPE a [<!ENTITY e "1">]>',
  '<!DOCTYPE a [<!ATTLIST n1 n2 CDATA "7">]>',
];

function respellText(text, dice, isValue = false) {
  if (!isValue && dice(4) === 0 && !/&|]]>/.test(text)) return `<![CDATA[${text}]]>`;
  return text.replace(/&[^;]*;|./gsu, (character) => {
    if (dice(6) > 0 || character.startsWith("&")) return character;
    const code = character.codePointAt(0);
    if (code === 10) return pick(dice, ["\r\n", "\r"]);
    return pick(dice, [`&#${code};`, `&#x${code.toString(16)};`, isValue ? "\t" : `${character}<!--c-->`]);
  });
}

function respellStartTag(tag, dice, isOdd) {
  const [name] = /[^<\s/>]+/.exec(tag) ?? [""];
  const space = () => (isOdd() ? pick(dice, SPACES) : "");
  const attributes = [...tag.slice(name.length + 1).matchAll(ATTRIBUTE)].map(([, key, quoted]) => {
    const value = isOdd() ? respellText(quoted.slice(1, -1), dice, true) : quoted.slice(1, -1);
    const requoted = dice(2)
      ? `'${value.replaceAll("'", "&apos;")}'`
      : `"${value.replaceAll('"', "&quot;")}"`;
    return `${space() || " "}${key}${space()}=${space()}${requoted}`;
  });
  if (dice(2)) attributes.reverse();
  if (isOdd() && dice(3) === 0) attributes.splice(dice(attributes.length + 1), 0, pick(dice, EXTRAS));
  const end = !tag.endsWith("/>") ? ">" : dice(2) ? "/>" : `></${name}>`;
  return `<${name}${attributes.join("")}${space()}${end}`;
}

/** Mostly the same document: with other quotes, spaces, prefixes and references, and with comments and undeclared nodes. */
export function respelt(xml, dice) {
  const rarity = pick(dice, [2, 8, 40]);
  const isOdd = () => dice(rarity) === 0;
  const prefix = dice(3) === 0 ? /xmlns:(\w+)=/.exec(xml)?.[1] : undefined;
  const renamed = prefix
    ? xml.replace(new RegExp(`\\b${prefix}(?=:\\w|=)`, "g"), pick(dice, ["b", "é", "long"]))
    : xml;
  const tokens = (renamed.match(TOKEN) ?? []).map((token) => {
    if (!token.startsWith("<")) return isOdd() ? respellText(token, dice) : token;
    if (/^<[!?]/.test(token)) return token;
    const before = isOdd() && dice(2) ? pick(dice, LITTER) : "";
    if (!token.startsWith("</"))
      return (token === renamed.slice(0, token.length) ? "" : before) + respellStartTag(token, dice, isOdd);
    return before + (isOdd() ? `${token.slice(0, -1)}${pick(dice, SPACES)}>` : token);
  });
  const prolog = /^\uFEFF?<[?!]/.test(xml) ? "" : pick(dice, PROLOGS);
  return prolog + tokens.join("") + pick(dice, ["", "", "\r\n", "<!-- c -->\n"]);
}

/** With a character too many or too few, or with an element that is missing, doubled, moved or emptied. */
export function spoiltText(xml, dice) {
  const at = dice(xml.length + 1);
  const elements = [...xml.matchAll(/<([^\s<>/!?]+)(?=([^<>]*\/>|[\s>].*?<\/\1\s*>))/gs)];
  const element = elements.length > 1 && elements[1 + dice(elements.length - 1)];
  const way = dice(element ? 8 : 3);
  if (way === 0) return xml.slice(0, at) + xml.slice(at + 1 + dice(2) * dice(9));
  if (way < 3) return xml.slice(0, at) + pick(dice, FAULTS) + xml.slice(at);
  const whole = element[0] + element[2];
  const [before, after] = [xml.slice(0, element.index), xml.slice(element.index + whole.length)];
  const next = after.indexOf(">", dice(after.length + 1)) + 1;
  const changed = [
    "",
    whole + whole,
    `${element[0]}/>`,
    whole.replace(/[\s/>]/, (end) => pick(dice, [...EXTRAS, ...FAULTS]) + end),
  ][way - 3];
  return changed === undefined
    ? before + after.slice(0, next) + whole + after.slice(next)
    : before + changed + after;
}
