// Opens the proofs that the reader folded, for as long as the page is being printed.

export function installPrinting() {
  addEventListener("beforeprint", () => {
    const folded = document.querySelectorAll("details.proof:not([open])");
    const setOpen = (open) => {
      for (const proof of folded) proof.open = open;
    };
    setOpen(true);
    addEventListener("afterprint", () => setOpen(false), { once: true });
  });
}
