import { REDACTED } from "./values.js";

const KEY_ID = /(?<![A-Z\d])(?:AKIA|ASIA|ABIA|ACCA)[A-Z\d]{16}(?![A-Z\d])/g;
const SECRET_KEY = /(?<![A-Za-z\d+/])[A-Za-z\d+/]{40}(?![A-Za-z\d+/=])/g;

/** AWS access keys in one document. A secret key has no mark of its own, so it is known by an id seen near it. */
export class AccessKeys {
  seen = false;

  constructor(readonly isOwn: (id: string) => boolean) {}

  /** Whether the text is nothing but the id of the resource's own key. */
  isOwnId(text: string): boolean {
    return text.length === 20 && text.search(KEY_ID) === 0 && this.isOwn(text);
  }

  notice(text: string): void {
    if (text.search(KEY_ID) >= 0) this.seen = true;
  }

  scrub(text: string): string {
    if (text.length < 20) return text;
    this.notice(text);
    if (!this.seen) return text;
    return text
      .replace(KEY_ID, (id) => (this.isOwn(id) ? id : REDACTED))
      .replace(SECRET_KEY, (key) => (/[a-z]/.test(key) && /[A-Z]/.test(key) ? REDACTED : key));
  }
}
