const CATEGORY = /^(?:L[ultmoCD1]?|M[nec]?|N[dlo]?|Z[slp]?|C[cfosn]?|P[dsecoif]?|S[mcko]?|all)$/;
const POSIX = /^(?:ASCII|Alnum|Alpha|Blank|Cntrl|Digit|Graph|Lower|Print|Punct|Space|Upper|XDigit)$/;
const JAVA_METHOD =
  /^java(?:(?:Lower|Upper|Title)Case|Alphabetic|Ideographic|Digit|Defined|Letter(?:OrDigit)?|(?:Java|Unicode)Identifier(?:Start|Part)|IdentifierIgnorable|SpaceChar|Whitespace|ISOControl|Mirrored)$/;
const BINARY =
  /^(?:Alphabetic|Assigned|Control|Hex_?Digit|Ideographic|Join_?Control|Letter|(?:Lower|Upper|Title)case|Noncharacter_?Code_?Point|Punctuation|White_?Space|Word|Alnum|Alpha|Blank|Cntrl|Digit|Graph|Lower|Print|Punct|Space|Upper|XDigit)$/i;
// JavaScript has no table of Unicode blocks, so only the form of the name is checked.
const BLOCK = /^[A-Za-z][\w -]*$/;

function isNamedClass(name: string): boolean {
  return CATEGORY.test(name) || POSIX.test(name) || JAVA_METHOD.test(name);
}

function isScript(name: string): boolean {
  if (!/^\w+$/.test(name)) return false;
  const titled = name.toLowerCase().replace(/(?<=^|_)[a-z]/g, (initial) => initial.toUpperCase());
  try {
    return new RegExp(`\\p{Script=${titled}}`, "u").unicode;
  } catch {
    // A refused expression is the only way in which JavaScript says that it knows no such script.
    return false;
  }
}

/** Whether Java knows `\p{name}`. */
export function isProperty(name: string): boolean {
  const equals = name.indexOf("=");
  if (equals >= 0) {
    const key = name.slice(0, equals).toLowerCase();
    const value = name.slice(equals + 1);
    if (key === "sc" || key === "script") return isScript(value);
    if (key === "blk" || key === "block") return BLOCK.test(value);
    return (key === "gc" || key === "general_category") && isNamedClass(value);
  }
  const rest = name.slice(2);
  if (name.startsWith("In")) return BLOCK.test(rest);
  return name.startsWith("Is") ? BINARY.test(rest) || isNamedClass(rest) || isScript(rest) : isNamedClass(name);
}
