// Filters the ledger page's table by paper and verdict.
document.addEventListener("DOMContentLoaded", () => {
  const form = document.getElementById("ledger-filter");
  if (!form) return;
  const rows = [...document.querySelectorAll(".wildpop-claims tbody tr")];
  const apply = () => {
    for (const row of rows) {
      row.hidden = ["paper", "verdict"].some(
        (name) => form.elements[name].value && form.elements[name].value !== row.dataset[name],
      );
    }
    form.querySelector("output").value = `${rows.filter((r) => !r.hidden).length} of ${rows.length} claims`;
  };
  form.addEventListener("change", apply);
  apply();
});

// Not every browser unfolds a claim when a link leads to it.
window.addEventListener("load", () => {
  const row = document.querySelector(".wildpop-fold tr:target");
  if (!row) return;
  row.closest("details").open = true;
  row.scrollIntoView();
});
