import type { Cloud } from "../catalog/kind.js";
import { aws } from "./aws/provider.js";
import { azure } from "./azure/provider.js";
import { gcp } from "./gcp/provider.js";
import { kubernetes } from "./kubernetes/provider.js";
import { oci } from "./oci/provider.js";
import type { Provider } from "./provider.js";

export const PROVIDERS: Readonly<Record<Cloud, Provider>> = { aws, gcp, azure, kubernetes, oci };
