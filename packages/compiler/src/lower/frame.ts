// Temporaries, and where their declaration goes.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import type { Header } from "./header";

/**
 * The temporaries of one function body. They are its own variables, so recursion, generators and
 * async functions each get a set. They are handed out as a stack, which keeps their number small.
 */
export class Frame {
  /** How many are holding a value for an enclosing expression. */
  private held = 0;
  /** The first one that may be reused, and the first that has not been used. */
  private first = 0;
  private end = 0;
  private readonly used = new Set<number>();
  private isCold = false;
  loopDepth = 0;
  /** Whether an operator so far had a proven bigint, which makes bigints the likelier operands. */
  hasMetBigInt = false;

  constructor(
    private readonly header: Header,
    /** An expression is a parameter or a field initialiser, where a variable costs a closure. */
    readonly kind: "file" | "function" | "expression",
  ) {}

  /** Whether the code may run often, so that checks are written out and not left to helpers. */
  get isHot(): boolean {
    return !this.isCold && (this.kind === "function" || this.loopDepth > 0);
  }

  /** Runs `action` on code that runs once at most. */
  cold<Result>(action: () => Result): Result {
    const wasCold = this.isCold;
    this.isCold = true;
    const result = action();
    this.isCold = wasCold;
    return result;
  }

  /** A free temporary. It stays free, unless `holding` covers the code that runs meanwhile. */
  temporary(offset = 0): t.Identifier {
    const index = this.first + this.held + offset;
    this.used.add(index);
    this.end = Math.max(this.end, index + 1);
    return this.named(index);
  }

  /** Keeps the next `count` temporaries away from the code that `action` builds. */
  holding<Result>(count: number, action: () => Result): Result {
    this.held += count;
    const result = action();
    this.held -= count;
    return result;
  }

  /** Gives the code that `action` builds temporaries that no other code has. */
  unshared<Result>(action: () => Result): Result {
    this.first = this.end;
    const result = action();
    this.first = this.end;
    return result;
  }

  variables(): t.Identifier[] {
    return [...this.used].sort((a, b) => a - b).map((index) => this.named(index));
  }

  declarations(): t.Statement[] {
    return this.used.size > 0 ? [build.variables(this.variables().map(({ name }) => [name]))] : [];
  }

  private named(index: number): t.Identifier {
    return build.identifier(this.header.localName(`t${index}`));
  }
}
