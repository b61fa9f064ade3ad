/** Why `value`, the nearest double to the numeral `text`, cannot stand for it, if it cannot. */
export function doubleFault(text: string, value: number): "out of range" | "rounded integer" | undefined {
  if (!Number.isFinite(value) || (value === 0 && /^[^eE]*[1-9]/.test(text))) return "out of range";
  const isRounded =
    text.length > 15 &&
    /^[+-]?\d+$/.test(text) &&
    `${value}` !== text &&
    BigInt(value) !== BigInt(text.replace(/^([+-]?)0+(?=\d)/, "$1"));
  return isRounded ? "rounded integer" : undefined;
}
