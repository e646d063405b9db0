// What the test knows of who could have known what. It shares no code with qmtrack, and reads receipts only as names.

/** Every act has a person of its own, so a name in a file says whose receipt it is. */
const NAME = /P\d{3}/g;

export class Ledger {
  acts = [];
  /** By site: the acts in its database, and the acts that it has heard of in any way. */
  held = [new Set(), new Set()];
  heard = [new Set(), new Set()];

  nextName() {
    return `P${String(this.acts.length).padStart(3, "0")}`;
  }

  namedIn(text) {
    return (text.match(NAME) ?? []).flatMap((name) => this.acts[Number(name.slice(1))] ?? []);
  }

  /** `says` is `open`, `pushed` or `dead-end`; an undo says whatever stood before. */
  record(site, act, known) {
    const knew = new Set(known.flatMap((each) => [each, ...each.knew]));
    const recorded = { ...act, knew };
    this.acts.push(recorded);
    if (act.type === "hand") for (const heard of this.heard) heard.add(recorded);
    else for (const acts of [this.held[site], this.heard[site]]) acts.add(recorded);
    return recorded;
  }

  hear(site, text) {
    for (const act of this.namedIn(text)) this.heard[site].add(act);
  }

  carry(from, to) {
    for (const acts of [this.held, this.heard]) for (const act of acts[from]) acts[to].add(act);
  }

  isUndone(site, act) {
    return [...this.held[site]].some(({ undoes }) => undoes === act);
  }

  inForce(site, ...types) {
    return [...this.held[site]].filter((act) => types.includes(act.type) && !this.isUndone(site, act));
  }

  /** The later acts on its lead that a site has heard of, and whose authors could have known of this one. */
  overrulers(site, act) {
    return [...this.heard[site]].filter(
      (other) => other.lead === act.lead && other.knew.has(act) && !this.isUndone(site, other),
    );
  }
}
