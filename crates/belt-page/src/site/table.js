// @ts-check
// Sorts the table of drives by a column, and chooses a row.

/** @type {{ id: string, isAscending: boolean } | undefined} The heading that was pressed last. */
let sortedBy;

/** @returns {void} */
function sortTable() {
  const heading = sortedBy && document.getElementById(sortedBy.id)?.closest("th");
  const table = heading?.closest("table");
  if (!sortedBy || !heading || !table) return;
  const sign = sortedBy.isAscending ? 1 : -1;
  /** @type {(group: HTMLTableSectionElement) => string} */
  const order = (group) => group.rows[0].cells[heading.cellIndex].dataset.order ?? "";
  /** @type {(a: string, b: string) => number} */
  const compare = (a, b) => Number(a) - Number(b) || (Number.isNaN(Number(a)) ? a.localeCompare(b) : 0);
  table.append(...[...table.tBodies].sort((a, b) => sign * compare(order(a), order(b))));
  for (const other of table.querySelectorAll("[aria-sort]")) other.removeAttribute("aria-sort");
  heading.setAttribute("aria-sort", sortedBy.isAscending ? "ascending" : "descending");
}

results.addEventListener("click", (event) => {
  const target = /** @type {Element} */ (event.target);
  const button = target.closest(".drives thead button");
  if (button) {
    sortedBy = { id: button.id, isAscending: sortedBy?.id !== button.id || !sortedBy.isAscending };
    sortTable();
  } else if (!target.closest("label") && target.closest(".drives tbody")) {
    target.closest("tbody")?.querySelector("input")?.click();
    // On a narrow screen the details are below the table.
    const [list, detail] = [".list", "#detail"].map((part) => results.querySelector(part)?.getBoundingClientRect());
    if (list && detail && detail.top >= list.bottom) scrollBy({ top: detail.top - 10 });
  }
});
results.addEventListener("change", () => refresh());
form.addEventListener("shown", sortTable);

