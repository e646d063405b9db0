import type { GeometrySources, TopFile } from "../../formats/interface/processing";
import type { Config } from "../../formats/files/config";
import type { RepositoryFiles } from "../../formats/files/files";

interface Format {
  topFiles(): Promise<TopFile[]>;
}

/** Its fields are private to the language, so that a reading still compares and prints as plain data. */
export class RepositorySources implements GeometrySources {
  readonly #files: RepositoryFiles;
  readonly #formats: Format[];
  readonly #named: Config["processed"];

  constructor(files: RepositoryFiles, formats: Format[], named: Config["processed"]) {
    this.#files = files;
    this.#formats = formats;
    this.#named = named;
  }

  async topFiles(): Promise<TopFile[]> {
    return (await Promise.all(this.#formats.map((format) => format.topFiles()))).flat();
  }

  threeDFiles(): string[] {
    return this.#files.walk((name) => /\.3d$/i.test(name));
  }

  namedFor(top: string, isMain: boolean): string | undefined {
    if (typeof this.#named === "string") return isMain ? this.#named : undefined;
    const plain = (file: string): string =>
      file
        .normalize("NFC")
        .toLowerCase()
        .replaceAll("\\", "/")
        .replace(/^\.\/|\.(svx|th)$/g, "");
    return Object.entries(this.#named ?? {}).find(([file]) => plain(file) === plain(top))?.[1];
  }
}
