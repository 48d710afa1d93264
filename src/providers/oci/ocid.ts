export const TENANCY_ID = /^ocid1\.tenancy\.[\w-]+\.[\w.-]*$/;

/** An OCID has its region's name or its three-letter key. Any other key stands for itself. */
const REGIONS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ iad: "us-ashburn-1", phx: "us-phoenix-1", sjc: "us-sanjose-1", ord: "us-chicago-1", yyz: "ca-toronto-1" },
    ...{ yul: "ca-montreal-1", gru: "sa-saopaulo-1", fra: "eu-frankfurt-1", ams: "eu-amsterdam-1", zrh: "eu-zurich-1" },
    ...{ lhr: "uk-london-1", nrt: "ap-tokyo-1", kix: "ap-osaka-1", icn: "ap-seoul-1", bom: "ap-mumbai-1" },
    ...{ syd: "ap-sydney-1", mel: "ap-melbourne-1", sin: "ap-singapore-1", jed: "me-jeddah-1", dxb: "me-dubai-1" },
  }),
);

export function regionName(keyOrName: string): string {
  return REGIONS.get(keyOrName.toLowerCase()) ?? keyOrName.toLowerCase();
}

/** `ocid1.<type>.<realm>.<region>.<id>`, where a global resource leaves the region empty. */
export function regionOf(ocid: string): string | undefined {
  const [, region] = /^ocid1\.[^.]+\.[^.]+\.([\w-]+)\./.exec(ocid) ?? [];
  return region && regionName(region);
}

export function ociUid(ocid: string): string {
  return `oci/${ocid}`;
}
