import { containsCidr, excludeCidr, mergeCidr } from "cidr-tools";

const networks = Array.from({ length: 16 }, (_, i) => `2001:db8:${(i * 3).toString(16)}::/47`);

/** Builds a firewall's list of IPv6 networks. */
export function run(): string {
  const merged = mergeCidr(networks);
  const allowed = excludeCidr(merged, ["2001:db8:6:8000::/56", "2001:db8:1e::1/128"]);
  return [...allowed, containsCidr(allowed, "2001:db8:c::42")].join();
}
