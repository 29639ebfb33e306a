// Turns the reader's code, which is a module, into a script that the sandbox can start afresh for each run.

import { parse } from 'acorn';

/** The longest code, in characters. */
export const MAX_CODE = 100_000;

/** @type {(message: string, line?: number) => Error} */
const mistake = (message, line) => Object.assign(new Error(message), { line });

/**
 * The script sets `startLearner` to a function that runs the module and gives its default export. Lines keep their
 * numbers. Browsers do not all say where a syntax error is, so it is parsed here.
 * @param {string} code
 */
export function scriptOf(code) {
  if (code.length > MAX_CODE) throw mistake(`The code is too long: the limit is ${MAX_CODE / 1000},000 characters.`);
  let statements;
  try {
    statements = parse(code, {
      ecmaVersion: 'latest',
      sourceType: 'module',
      locations: true,
      allowHashBang: false,
    }).body;
  } catch (error) {
    const { message, loc } = /** @type {Error & { loc?: import('acorn').Position }} */ (error);
    throw mistake(`Syntax error: ${message.replace(/ \(\d+:\d+\)$/, '')}.`, loc?.line);
  }
  const foreign = statements.find(({ type }) => /^(Import|Export(Named|All))/.test(type));
  if (foreign) throw mistake('A learner imports nothing, and has only its default export.', foreign.loc?.start.line);
  const exported = statements.find((statement) => statement.type === 'ExportDefaultDeclaration');
  if (!exported) throw mistake('Put “export default” before the function that takes the world.');

  const { start, end, declaration } = exported;
  const name = declaration.type === 'FunctionDeclaration' && declaration.id?.name;
  const head = code.slice(start, end).replace(/^export(\s+)default/, name ? '$1' : 'const $$learner =$1');
  const body = `${code.slice(0, start)}${head};${code.slice(end)}`;
  return `startLearner = () => { 'use strict'; ${body}\nreturn ${name || '$learner'}; };`;
}
