// Which declaration each name in a script stands for.
import type { Identifier, Node } from "luaparse";
import { childrenOf, type Tree } from "../../../differential/reduce/syntax.js";

/** A local variable, a parameter or the variable of a loop. */
export interface Variable {
  readonly declaration: Identifier;
  /** The statement or the function that declares it. */
  readonly owner: Node;
  readonly uses: Identifier[];
  reassigned: boolean;
}

export interface Names {
  readonly variables: readonly Variable[];
  /** For declarations and uses alike. */
  readonly variableOf: ReadonlyMap<Node, Variable>;
  readonly globals: readonly Identifier[];
  readonly parentOf: ReadonlyMap<Node, Node>;
}

type Scope = Map<string, Variable | undefined>;

export function resolveNames(tree: Tree): Names {
  const variables: Variable[] = [];
  const variableOf = new Map<Node, Variable>();
  const globals: Identifier[] = [];

  const declare = (scope: Scope, owner: Node, declarations: readonly Node[]): Scope => {
    for (const declaration of declarations.filter((each) => each.type === "Identifier")) {
      const variable = { declaration, owner, uses: [], reassigned: false };
      variables.push(variable);
      variableOf.set(declaration, variable);
      scope.set(declaration.name, variable);
    }
    return scope;
  };
  const visit = (nodes: readonly (Node | null)[], scope: Scope): void => {
    for (const node of nodes) if (node) visitOne(node, scope);
  };
  const assign = (targets: readonly (Node | null)[], scope: Scope): void => {
    visit(targets, scope);
    for (const target of targets) {
      const variable = target && variableOf.get(target);
      if (variable) variable.reassigned = true;
    }
  };
  const visitOne = (node: Node, scope: Scope): void => {
    switch (node.type) {
      case "Identifier": {
        const variable = scope.get(node.name);
        (variable?.uses ?? globals).push(node);
        if (variable) variableOf.set(node, variable);
        return;
      }
      case "LocalStatement":
        visit(node.init, scope);
        return void declare(scope, node, node.variables);
      case "AssignmentStatement":
        assign(node.variables, scope);
        return visit(node.init, scope);
      case "FunctionDeclaration":
        if (node.isLocal && node.identifier) declare(scope, node, [node.identifier]);
        else assign([node.identifier], scope);
        return visit(node.body, declare(new Map(scope), node, node.parameters));
      case "ForNumericStatement":
        visit([node.start, node.end, node.step], scope);
        return visit(node.body, declare(new Map(scope), node, [node.variable]));
      case "ForGenericStatement":
        visit(node.iterators, scope);
        return visit(node.body, declare(new Map(scope), node, node.variables));
      case "RepeatStatement":
        return visit([...node.body, node.condition], new Map(scope));
      case "MemberExpression":
        return visit([node.base], scope);
      case "TableKeyString":
        return visit([node.value], scope);
      default:
        return visit([...new Set(childrenOf(node))], "body" in node ? new Map(scope) : scope);
    }
  };
  visitOne(tree.nodes[0], new Map());

  const parentOf = new Map(tree.nodes.flatMap((parent) => childrenOf(parent).map((child) => [child, parent] as const)));
  return { variables, variableOf, globals, parentOf };
}

export function globalNames(tree: Tree): Set<string> {
  return new Set(resolveNames(tree).globals.map(({ name }) => name));
}
