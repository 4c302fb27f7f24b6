// Puts answers in the protocol's terms. A client gets only what it has said that it understands.
import * as lsp from 'vscode-languageserver';
import type { Span } from '../../syntax/source.ts';
import type { Analysis } from '../analysis/analysis.ts';
import type { Definition } from '../analysis/definitions.ts';
import type { Description, Kind } from '../analysis/describe.ts';
import type { Completions } from '../completion.ts';
import { COLOURED_KINDS, type NameColour } from '../name-colours.ts';
import type { OutlineEntry } from '../navigation.ts';
import type { Signature } from '../signature.ts';

export type Client = lsp.TextDocumentClientCapabilities;

/** The last of each is in the protocol's first version, which a client that lists no kinds is taken to speak. */
const ITEM_KINDS: Readonly<Record<Kind, readonly lsp.CompletionItemKind[]>> = {
  variable: [lsp.CompletionItemKind.Variable],
  function: [lsp.CompletionItemKind.Function],
  label: [lsp.CompletionItemKind.Reference],
  keyword: [lsp.CompletionItemKind.Keyword],
  type: [lsp.CompletionItemKind.Class],
  struct: [lsp.CompletionItemKind.Struct, lsp.CompletionItemKind.Class],
  enum: [lsp.CompletionItemKind.Enum],
  method: [lsp.CompletionItemKind.Method],
  property: [lsp.CompletionItemKind.Property],
  field: [lsp.CompletionItemKind.Field],
  variant: [lsp.CompletionItemKind.EnumMember, lsp.CompletionItemKind.Value],
  module: [lsp.CompletionItemKind.Module],
};

const SYMBOL_KINDS: Readonly<Record<Definition['kind'], readonly lsp.SymbolKind[]>> = {
  variable: [lsp.SymbolKind.Variable],
  function: [lsp.SymbolKind.Function],
  label: [lsp.SymbolKind.Key, lsp.SymbolKind.Namespace],
  struct: [lsp.SymbolKind.Struct, lsp.SymbolKind.Class],
  enum: [lsp.SymbolKind.Enum],
  field: [lsp.SymbolKind.Field],
  variant: [lsp.SymbolKind.EnumMember, lsp.SymbolKind.Constant],
};

const TOKEN_TYPES = { struct: 'struct', enum: 'enum', variant: 'enumMember', field: 'property', variable: 'variable' };

export const TOKEN_LEGEND: lsp.SemanticTokensLegend = {
  tokenTypes: COLOURED_KINDS.map((kind) => TOKEN_TYPES[kind]),
  tokenModifiers: [],
};

function bestKnown<Value>(choices: readonly Value[], known: readonly Value[] = []): Value {
  return choices.find((choice) => known.includes(choice)) ?? choices[choices.length - 1];
}

export function hoverFor(client: Client, { code, summary = '' }: Description): lsp.MarkupContent {
  const kind = bestKnown<lsp.MarkupKind>(['markdown', 'plaintext'], client.hover?.contentFormat);
  const shown = kind === 'markdown' ? `\`\`\`loopi\n${code}\n\`\`\`` : code;
  return { kind, value: `${shown}\n\n${summary}`.trimEnd() };
}

function documentation(text?: string, formats: readonly lsp.MarkupKind[] = []): lsp.MarkupContent | string | undefined {
  return text !== undefined && formats.includes('markdown') ? { kind: 'markdown', value: text } : text;
}

export function completionItemsFor(
  { completion }: Client,
  analysis: Analysis,
  { start, items }: Completions,
  cursor: number,
): lsp.CompletionItem[] {
  const typed: Span = { start, end: cursor };
  return items.map(({ label, kind, insert = label, detail, summary }, at) => ({
    label,
    kind: bestKnown(ITEM_KINDS[kind], completion?.completionItemKind?.valueSet),
    detail,
    documentation: documentation(summary, completion?.completionItem?.documentationFormat),
    // Neovim offers an item that has an edit and no such text whatever has been typed.
    filterText: label,
    sortText: `${at}`.padStart(6, '0'),
    textEdit: analysis.editOf(typed, insert),
  }));
}

export function signatureHelpFor(client: Client, { code, summary, parameters, active }: Signature): lsp.SignatureHelp {
  const understood = client.signatureHelp?.signatureInformation;
  const takesOffsets = understood?.parameterInformation?.labelOffsetSupport;
  const signature: lsp.SignatureInformation = {
    label: code,
    documentation: documentation(summary, understood?.documentationFormat),
    parameters: parameters.map(({ start, end }) => ({ label: takesOffsets ? [start, end] : code.slice(start, end) })),
  };
  return { signatures: [signature], activeSignature: 0, activeParameter: active };
}

export function semanticTokensFor(analysis: Analysis, colours: readonly NameColour[]): lsp.SemanticTokens {
  const tokens = new lsp.SemanticTokensBuilder();
  for (const { span, kind } of colours) {
    const { line, character } = analysis.rangeOf(span).start;
    tokens.push(line, character, span.end - span.start, COLOURED_KINDS.indexOf(kind), 0);
  }
  return { data: tokens.build().data };
}

export function symbolsFor(
  { documentSymbol }: Client,
  analysis: Analysis,
  outline: readonly OutlineEntry[],
  uri: string,
): lsp.DocumentSymbol[] | lsp.SymbolInformation[] {
  const nested = ({
    definition: { kind, name, node, binding },
    detail,
    children,
  }: OutlineEntry): lsp.DocumentSymbol => {
    const isConstant = binding?.kind === 'variable' && binding.variable.origin === 'val';
    return {
      name: name.text,
      detail,
      kind: isConstant ? lsp.SymbolKind.Constant : bestKnown(SYMBOL_KINDS[kind], documentSymbol?.symbolKind?.valueSet),
      range: analysis.rangeOf(node),
      selectionRange: analysis.rangeOf(name),
      children: children.map(nested),
    };
  };
  const symbols = outline.map(nested);
  return documentSymbol?.hierarchicalDocumentSymbolSupport ? symbols : flattened(symbols, uri);
}

function flattened(
  symbols: readonly lsp.DocumentSymbol[],
  uri: string,
  containerName?: string,
): lsp.SymbolInformation[] {
  return symbols.flatMap(({ name, kind, range, children = [] }) => [
    { name, kind, location: { uri, range }, containerName },
    ...flattened(children, uri, name),
  ]);
}
