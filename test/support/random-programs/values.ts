// Random words and expressions. Each variable keeps to one kind of value, so that most commands succeed.
import { anyForm, oneOf, weighted } from "../arbitrary-text";

const EDGES = [
  "2147483647 2147483648 -2147483648 -2147483649 4294967295 4294967296 94906267 4503599627370496 9007199254740991",
  "-9007199254740991 9007199254740992 -9007199254740993 9223372036854775807 -9223372036854775808",
  "18446744073709551615 0x811c9dc5 16777619 1103515245",
].join(" ");

const NAMES = {
  integerName: oneOf("i i i j j a(n) ::i"),
  listName: oneOf("l l l m m a(l) ::l"),
  dictName: oneOf("d d e"),
  textName: oneOf("s s a(s)"),
  name: oneOf("i j l m d e s x a a(n) a(l) a(s) a(new)"),
  key: oneOf("p p q r 1"),
  index: oneOf("0 0 0 1 end end end-1"),
  small: oneOf("0 1 1 2 3 5 -1 -3"),
  edge: oneOf(EDGES),
  mask: oneOf("0xff 0xffff 0x7fffffff 0xffffffff 0xffffffff 0x1ffffffff 0xffffffffffffffff -256"),
  shift: oneOf("0 1 5 13 16 30 31 32 33 52 53 63 64"),
  operator: oneOf("+ + - - * * / % & | ^ ^"),
  comparison: oneOf("< > <= >= == !="),
  float: oneOf("0.0 0.5 -1.5 3.0 1e17 0.1 $x $x"),
  floatOperator: oneOf("+ - * /"),
};

function integerExpression(depth: number) {
  const operand = weighted(
    [12, anyForm(NAMES, ["$<integerName>", "$<integerName>", "<small>", "<edge>"])],
    [1, anyForm(NAMES, ["[incr <integerName>]", "[llength $<listName>]", "[PAUSE $<integerName>]"])],
  );
  if (depth === 0) return operand;
  const rules = { ...NAMES, inner: integerExpression(depth - 1), function: oneOf("- ~ abs int wide") };
  return weighted(
    [2, operand],
    [4, anyForm(rules, ["(<inner> <operator> <inner>)", "<inner> <operator> <inner>"])],
    [3, anyForm(rules, ["((<inner>) & <mask>)", "((<inner>) << <shift>)", "((<inner>) >> <shift>)"])],
    [
      2,
      anyForm(rules, [
        "<function>(<inner>)",
        "((<inner>) << ($<integerName> & 63))",
        "((<inner>) >> ($<integerName> & 63))",
        "(<inner> <comparison> <inner>)",
        "+(<inner> ? <inner> : <inner>)",
        "max(<inner>, <inner>)",
      ]),
    ],
  );
}

const numbers = { ...NAMES, integer: integerExpression(3), term: integerExpression(1) };

const floatExpression = anyForm(numbers, [
  "<float> <floatOperator> (<term>)",
  "$<integerName> <floatOperator> <float> <floatOperator> <float>",
  "-<float> <floatOperator> $<integerName> <floatOperator> $<integerName>",
  "double(<term>) <floatOperator> <float>",
]);

const condition = anyForm({ ...numbers, floatExpression }, [
  "<term> <comparison> <term>",
  "$<integerName> & 1",
  "$::round % 3 == 1",
  "<floatExpression> <comparison> $<integerName>",
  "[info exists <name>] && $<integerName> != <small>",
  "{<key>} in $<listName> || !($<integerName> % 2)",
  "$<listName> ne [lappend <listName> <key>]",
  "[dict exists $<dictName> <key>]",
]);

/** It stays below 2**80, however often it feeds on itself. */
const boundedInteger = anyForm(numbers, [
  "[expr {(<integer>) & <mask> & 0xffffffffffffffffffff}]",
  "[expr {(<integer>) & 0xffffffff}]",
  "[expr {wide(<integer>)}]",
  "[expr {(<integer>) % 1000003}]",
  "[expr wide(<term>)]",
  "<edge>",
]);

const list = anyForm(NAMES, [
  "$<listName>",
  "$<listName>",
  "[lindex $<listName> <index>]",
  "[lrange $<listName> 0 end]",
  "[lreplace $<listName> 0 0 <key>]",
  "[linsert $<listName> <index> <key>]",
  "[lappend <listName> <key>]",
  "[list [list <key> 2] [list 3 4]]",
  "[dict values $<dictName>]",
  "[PAUSE $<listName>]",
  "[same $<listName>]",
  "[all $<listName> <key>]",
  "{{1 2} {3 4}}",
]);

const dict = anyForm(NAMES, [
  "$<dictName>",
  "[dict get $<dictName> p]",
  "[dict merge $<dictName> {}]",
  "[dict replace $<dictName> <key> {}]",
  "[dict create p [dict create q [list 1 2]]]",
  "[same $<dictName>]",
]);

const value = anyForm({ ...numbers, list, dict, floatExpression }, [
  "<list>",
  "<list>",
  "<dict>",
  "$<textName>",
  "$<integerName>",
  "[expr {<integer>}]",
  "[expr <term>]",
  "[expr {<floatExpression>}]",
  "<key>",
]);

export const VALUES = { ...numbers, floatExpression, condition, boundedInteger, list, dict, value };
