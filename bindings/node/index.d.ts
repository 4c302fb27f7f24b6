interface NodeKind {
  type: string;
  named: boolean;
}

interface Children {
  multiple: boolean;
  required: boolean;
  types: NodeKind[];
}

/** As the `tree-sitter` package declares it. */
type NodeInfo = NodeKind & ({ subtypes: NodeKind[] } | { fields: Record<string, Children>; children: Children[] });

/** Give this to `Parser.setLanguage` of the `tree-sitter` package. */
declare const binding: {
  name: string;
  /** Opaque. Versions of `tree-sitter` declare different types for it, and only `never` fits them all. */
  language: never;
  /** The contents of node-types.json. */
  nodeTypeInfo: NodeInfo[];
  HIGHLIGHTS_QUERY: string;
  INJECTIONS_QUERY: string;
  LOCALS_QUERY: string;
  TAGS_QUERY: string;
};

export default binding;
