import { element, table } from "maha/dom";
import { download, json, request } from "./service.js";
import { action, heading, reporting, size, time } from "./widgets.js";

/** @type {import("./app.js").Page} */
export async function uploadsPage(page, signal) {
  const rows = element("div", "");
  const picker = Object.assign(element("input", ""), {
    type: "file",
    multiple: true,
    hidden: true,
  });
  const pick = action("Upload files", () => picker.click(), "primary");
  /** @param {string} name */
  const pathOf = (name) => `uploads/${encodeURIComponent(name)}`;

  async function refresh() {
    /** @type {{uploads: (import("./service.js").Stored & {sha256: string, createdAt: string})[]}} */
    const { uploads } = await json("uploads", { signal });
    const cells = uploads.map(({ name, bytes, sha256, createdAt }) => [
      name,
      size(bytes),
      element("code", "", sha256.slice(0, 16)),
      time(createdAt),
      element(
        "span",
        "name",
        action("Download", () => download(pathOf(name), name.replace(/^.*\//, ""))),
        action(
          "Delete",
          () =>
            confirm(`Delete ${name}?`) && request(pathOf(name), { method: "DELETE" }).then(refresh),
          "danger",
        ),
      ),
    ]);
    rows.replaceChildren(
      cells.length
        ? table(["Name", "Size", "SHA-256", "Uploaded", ""], cells)
        : element("div", "card empty", "There are no uploads."),
    );
  }

  picker.onchange = async () => {
    pick.disabled = true;
    await reporting(async () => {
      for (const body of picker.files ?? [])
        await request(pathOf(body.name), { method: "PUT", body }).finally(refresh);
    });
    picker.value = "";
    pick.disabled = false;
  };
  const note =
    "A spec names an upload as it would a file: a trace or a graph as a parameter, and a model as model.file.";
  page.append(heading("Uploads", pick, picker), element("p", "", note), rows);
  await refresh();
}
