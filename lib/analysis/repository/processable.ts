import type { Config } from "../../formats/files/config";
import type { RepositoryFiles } from "../../formats/files/files";
import type { FormatReading } from "../../formats/interface/format";
import type { ReadyModel, TopFile } from "../../formats/interface/processing";
import type { Processable } from "./reading";

/** Its fields are private to the language, so that a reading still compares and prints as plain data. */
export class ProcessableFiles implements Processable {
  readonly #files: RepositoryFiles;
  readonly #formats: FormatReading[];
  readonly #named: Config["processed"];

  constructor(files: RepositoryFiles, formats: FormatReading[], named: Config["processed"]) {
    this.#files = files;
    this.#formats = formats;
    this.#named = named;
  }

  async topFiles(): Promise<TopFile[]> {
    return (await Promise.all(this.#formats.map((format) => format.topFiles?.() ?? []))).flat();
  }

  readyModels(): ReadyModel[] {
    return this.#formats.flatMap(({ models = [] }) => models);
  }

  threeDFiles(): string[] {
    return this.#files.finder.walk((name) => /\.3d$/i.test(name));
  }

  namedFor(top: string, isMain: boolean): string | undefined {
    if (typeof this.#named === "string") return isMain ? this.#named : undefined;
    const plain = (file: string): string =>
      file.normalize("NFC").toLowerCase().replaceAll("\\", "/").replace(/^\.\//, "");
    const spellings = [plain(top), plain(top).replace(/\.[^./]*$/, "")];
    return Object.entries(this.#named ?? {}).find(([file]) => spellings.includes(plain(file)))?.[1];
  }
}
