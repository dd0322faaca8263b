interface Policy {
  createScript?(code: string): string;
  createScriptURL?(url: string): string;
}

declare const trustedTypes: { createPolicy(name: string, policy: Policy): unknown } | undefined;

/** The browser calls the policy for each string that is to become code, a direct `eval` included. */
export function setDefaultPolicy(policy: Policy): void {
  if (typeof trustedTypes === "object") trustedTypes.createPolicy("default", policy);
}
