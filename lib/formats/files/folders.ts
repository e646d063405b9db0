import { type Dirent, readdirSync, realpathSync, statSync } from "node:fs";
import { sep } from "node:path";
import { causeOf } from "../../base/problems/cause";

interface Entry {
  path: string;
  kind: "file" | "folder" | "other";
}

interface Listing {
  exact: Map<string, Dirent>;
  loose?: Map<string, Dirent>;
}

function loosely(name: string): string {
  return name.normalize("NFC").toLowerCase();
}

/** What is in folders, each of which is listed once. One that cannot be listed counts as empty. */
export class Folders {
  private readonly listings = new Map<string, Listing>();

  constructor(private readonly onUnreadable: (folder: string, cause: string) => void) {}

  /** In the order of their names. */
  entries(folder: string): ReadonlyMap<string, Dirent> {
    return this.listingOf(folder).exact;
  }

  /** The path of the first of `names` that is in the folder: as typed, or else in any letter case and Unicode form. */
  child(folder: string, names: string[], kind: Entry["kind"]): string | undefined {
    const listing = this.listingOf(folder);
    const pick = (lookUp: (name: string) => Dirent | undefined): string | undefined => {
      for (const name of names) {
        const dirent = lookUp(name);
        const entry = dirent && this.follow(folder, dirent);
        if (entry?.kind === kind) return entry.path;
      }
      return undefined;
    };
    return (
      pick((name) => listing.exact.get(name)) ??
      pick((name) => {
        listing.loose ??= new Map([...listing.exact].map(([exact, dirent]) => [loosely(exact), dirent]));
        return listing.loose.get(loosely(name));
      })
    );
  }

  /** What an entry of the folder is, or leads to if it is a link. */
  follow(folder: string, dirent: Dirent): Entry {
    let path = (folder.endsWith(sep) ? folder : folder + sep) + dirent.name;
    try {
      const target = dirent.isSymbolicLink() ? statSync((path = realpathSync.native(path))) : dirent;
      return { path, kind: target.isFile() ? "file" : target.isDirectory() ? "folder" : "other" };
    } catch {
      return { path, kind: "other" };
    }
  }

  private listingOf(folder: string): Listing {
    let listing = this.listings.get(folder);
    if (listing) return listing;
    this.listings.set(folder, (listing = { exact: new Map() }));
    try {
      const dirents = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
      for (const dirent of dirents) listing.exact.set(dirent.name, dirent);
    } catch (error) {
      this.onUnreadable(folder, causeOf(error));
    }
    return listing;
  }
}
