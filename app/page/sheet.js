// Shows the sheet that the calculator left for this tab. A blob: address would be simpler, but it inherits
// the calculator's Content-Security-Policy, which forbids the sheet's inline styles.

const sheet = sessionStorage.getItem("girderwise-sheet");
if (sheet) document.documentElement.innerHTML = sheet;
