// Reads the labels from the rules' source, so that a fix cannot be added without its case.
import { readdirSync, readFileSync } from 'node:fs';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { FIX_CASES } from './fixCases.ts';

const FOLDER = 'src/checks/rules';

const parse = (path) =>
  ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest, true);
const nameOf = (node) => node?.name?.getText();

function nodesIn(root) {
  const nodes = [root];
  root.forEachChild((child) => void nodes.push(...nodesIn(child)));
  return nodes;
}

const files = readdirSync(FOLDER).map((name) => parse(`${FOLDER}/${name}`));
const fixMakers = [...files, parse('src/checks/support/fixes.ts')]
  .flatMap(nodesIn)
  .filter((node) => ts.isFunctionDeclaration(node) && nameOf(node.parameters[0]) === 'label')
  .map(nameOf);

/** The expression that gives a fix its label, if the node has one. */
function labelIn(node) {
  if (ts.isCallExpression(node) && fixMakers.includes(node.expression.getText()))
    return node.arguments[0];
  return nameOf(node) === 'label' ? node.initializer : undefined;
}

/** What a label may start with: a template's first words, or each branch of a choice. */
function beginningsOf(label) {
  if (ts.isConditionalExpression(label))
    return [label.whenTrue, label.whenFalse].flatMap(beginningsOf);
  if (ts.isTemplateExpression(label)) return [label.head.text];
  if (ts.isStringLiteral(label)) return [label.text];
  if (label.getText() === 'label') return [];
  throw new Error(`Write the label ${label.getText()} out, so that this test can read it.`);
}

/** The labels in a piece of code, and in the declarations of its file that it uses. */
function labelsReachedFrom(root, visited = new Set([root])) {
  const declarations = root
    .getSourceFile()
    .statements.flatMap((each) => each.declarationList?.declarations ?? [each]);
  return nodesIn(root).flatMap((node) => {
    const label = labelIn(node);
    if (label) return beginningsOf(label);
    const used = ts.isIdentifier(node) && declarations.find((each) => nameOf(each) === node.text);
    if (!used || visited.has(used)) return [];
    visited.add(used);
    return labelsReachedFrom(used, visited);
  });
}

const propertyOf = (node, name) => node.properties.find((each) => nameOf(each) === name);
const offered = files
  .flatMap(nodesIn)
  .filter((node) => ts.isObjectLiteralExpression(node) && propertyOf(node, 'summary'))
  .flatMap((node) => {
    const rule = propertyOf(node, 'id').initializer.text;
    return labelsReachedFrom(node).map((beginning) => ({ rule, beginning }));
  });

const isCaseOf = (each, { rule, beginning }) =>
  each.rule === rule && each.label.startsWith(beginning);

it('has a case for every fix that a rule can offer', () => {
  expect(offered.filter((fix) => !FIX_CASES.some((each) => isCaseOf(each, fix)))).toEqual([]);
});

it('finds the fix of every case in the source', () => {
  const unseen = FIX_CASES.filter((each) => !offered.some((fix) => isCaseOf(each, fix)));
  expect(unseen.map(({ rule, label }) => `${rule}: ${label}`)).toEqual([]);
});
