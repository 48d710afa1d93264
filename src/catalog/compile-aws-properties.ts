import { join } from "node:path";
import { z } from "zod";
import type { AwsProperties } from "./aws-types.js";
import type { loadAwsSpecification } from "./compile-aws-types.js";
import { readYamlFile } from "./yaml-file.js";

const byType = z.record(z.string(), z.array(z.string().startsWith("/")));
const propertiesFile = z.strictObject({ updatable: byType, create_only: byType });

export function compileAwsProperties(
  folder: string,
  specification: ReturnType<typeof loadAwsSpecification>,
): [string, AwsProperties][] {
  const { updatable, create_only } = readYamlFile(join(folder, "_properties.yaml"), propertiesFile).content;
  return specification.all("resource").map((resource) => {
    const { cloudFormationType: type, properties, attributes, additionalReplacementProperties = [] } = resource;
    const replacing = (how: string) =>
      Object.keys(properties)
        .filter((name) => properties[name]?.causesReplacement === how)
        .map((name) => `/${name}`);
    // A template can also read back some of the properties that it sets.
    const readOnly = Object.keys(attributes)
      .filter((name) => !Object.hasOwn(properties, name))
      .map((name) => `/${name.replaceAll(".", "/")}`);
    const listed = [...replacing("yes"), ...additionalReplacementProperties.map((path) => `/${path.join("/")}`)];
    const createOnly = [
      ...new Set([...listed.filter((path) => !updatable[type]?.includes(path)), ...(create_only[type] ?? [])]),
    ];
    return [
      type,
      { taggable: resource.tagInformation !== undefined, readOnly, createOnly, conditional: replacing("maybe") },
    ];
  });
}
