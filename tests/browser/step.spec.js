/** @file STEP files, read back by OpenCascade. The expected figures come straight from the tables' files. */
import { readFileSync, writeFileSync } from "node:fs";
import { STANDS, STAND_5, download, openMill, projectJson } from "./support/mill.js";
import { readDxfs, readSteps, unzip } from "./support/readers.js";
import { expect, test } from "./support/wizard.js";

function table(name) {
  const lines = readFileSync(new URL(`../../data/${name}.csv`, import.meta.url), "utf8").trim().split("\n");
  const [head, ...rows] = lines.filter((line) => !line.startsWith("#")).map((line) => line.split(","));
  const value = (text) => (text === "" ? undefined : isNaN(text) ? text : Number(text));
  return rows.map((row) => Object.fromEntries(head.map((column, at) => [column, value(row[at])])));
}

const ends = (rows) => [rows[0], rows.at(-1)];
const disc = (diameter) => (Math.PI * diameter ** 2) / 4;
/** A circle less the two segments beyond its flats. */
const flatted = (d, across) => disc(d) - (d * d * Math.acos(across / d) - across * Math.sqrt(d * d - across * across)) / 2;
const whole = (boxes) => [0, 1, 2, 3, 4, 5].map((at) => Math[at < 3 ? "min" : "max"](...boxes.map((box) => box[at])));
const close = (numbers, digits = 3) => numbers.map((number) => expect.closeTo(number, digits));

/** Has the API write each `{ code, input }` in a format, and gives the files' paths. */
async function exported(page, cases, format) {
  const texts = await page.evaluate(async ([all, as]) => {
    const files = [];
    for (const { code, input } of all) files.push(new TextDecoder("latin1").decode(await window.millSpindle.exportCad(code, input, as)));
    return files;
  }, [cases, format]);
  return texts.map((text, at) => {
    const path = test.info().outputPath(`${at}.${format}`);
    writeFileSync(path, text, "latin1");
    return path;
  });
}

/** Holds each case's model to its `volumes`, its `box`, and the outline of its DXF. */
async function expectModels(page, cases, outlines) {
  const [models, drawings] = [readSteps(await exported(page, cases, "step")), readDxfs(await exported(page, cases, "dxf"))];
  cases.forEach(({ code, volumes, box }, at) => {
    const { name, parts, faults } = models[at];
    expect.soft({ name: name.replace(/ [0-9A-F]{8}$/, ""), faults, unsound: parts.filter((part) => !part.isSound) }, code).toEqual({ name: code, faults: [], unsound: [] });
    expect.soft(parts.map((part, place) => part.volume / volumes[place]), code).toEqual(close(volumes.map(() => 1), 6));
    const [left, bottom, , right, top] = whole(parts.map((part) => part.box));
    expect.soft(whole(parts.map((part) => part.box)), code).toEqual(close(box));
    const layers = outlines.flatMap((layer) => (drawings[at].layers[layer] ? [drawings[at].layers[layer]] : []));
    const drawn = whole(layers.map(([x0, y0, x1, y1]) => [x0, y0, 0, x1, y1, 0]));
    expect.soft([left, bottom, right, top], `${code} against its DXF`).toEqual(close([drawn[0], drawn[1], drawn[3], drawn[4]]));
    // The shaft or the tube is the part that the DXF has on a layer of its own.
    const [shaft, own] = [drawings[at].layers.SHAFT, parts.find((part) => /^(Shaft|Tube|Middle)/.test(part.name))?.box];
    expect.soft(own && [own[0], own[1], own[3], own[4]], `${code}'s shaft`).toEqual(shaft && close(shaft));
  });
}

function gearCases() {
  const heads = table("gear/heads").filter((head) => head.dimensions);
  const plain = table("gear/tab07");
  return heads.flatMap((head, number) =>
    ends(table(`gear/${head.dimensions}`)).map((own, end) => {
      const roll = head.rollEnd === "yes" ? own : plain.find((row) => row.size === own.size);
      const [rollBore, pinionBore] = [1 + ((2 * number + end) % 5), 1 + ((2 * number + end) % 7)];
      const input = { rollNeckDiameterMm: roll.d1, pinionShaftDiameterMm: own.d3 ?? own.dMin, rollNeckFlatsMm: end ? roll.f : undefined };
      const neck = end ? flatted(roll.d1, roll.f) : disc(roll.d1);
      const body = ({ M, C = 0, J, E }, bore) => disc(M) * (C + J + E) - bore * C;
      const radius = Math.max(roll.M, own.M) / 2;
      return {
        code: `${roll === own ? head.head : "B"}${rollBore}A${head.head}${pinionBore}D${own.size}03000`,
        input,
        volumes: [body(roll, neck), disc(Math.min(roll.D, own.D)) * (3000 - roll.J - roll.E - own.J - own.E), body(own, disc(input.pinionShaftDiameterMm))],
        box: [-roll.C, -radius, -radius, 3000 + (own.C ?? 0), radius, radius],
      };
    }),
  );
}

function universalCase(series, row, execution) {
  const start = series.flange.startsWith("larger.") ? "larger." : "";
  const telescopic = table("universal/families").find((one) => one.family === series.family).telescopic.includes(execution);
  // An execution that its table does not print is made to order.
  const length = row[`${execution}.Lz`] ?? row[`${execution}.Lf`] ?? 9000;
  const stroke = telescopic ? (row[`${execution}.La`] ?? 300) : 0;
  const bolts = table("universal/table27").find((one) => one.size === row.size);
  const count = row[`${start}i`] ?? bolts?.[`${{ E: "B", H: "C" }[series.series] ?? series.series}.i`] ?? 0;
  const driven = { A: row[series.flange], E: row[`${start}E`] ?? row[`${start}Ex`], R: row.R ?? row.Rx, N: row.N ?? row.Nx, holes: count * disc(row[`${start}H`] ?? row[`${start}Hx`]) };
  const drive = row.Ay ? { A: row.Ay, E: row.Ey, R: row.Ry, N: row.Ny, holes: 0 } : driven;
  const kind = table("universal/flanges").find((one) => one.group === series.flanges && one.style === "hubInner");
  const companion = kind && table(`universal/${kind.table}`).find((one) => one.size === row.size);
  const bore = companion && companion.D;
  const share = Math.min(2, length / (driven.N + drive.N));
  const joint = ({ A, E, R, N, holes }) => [
    ...(companion ? [disc(companion.A) * E + disc(companion.V) * (companion.L - E) - disc(bore) * companion.L - (companion.B - companion.H > companion.V ? count * disc(companion.H) * E : 0)] : []),
    (disc(A) - holes) * E,
    disc(R) * (N - E),
    ...(share > 1 ? [disc(R) * N * (share - 1)] : []),
  ];
  const body = length - 2 * (driven.N + drive.N);
  const spline = disc(parseFloat(row.S)) * Math.min(stroke, 0.9 * body);
  const hasTube = series.family === "vertical" || !"DHK".includes(execution);
  const middle = body > 0 ? [disc(hasTube ? row.T : driven.R) * body - spline, ...(stroke ? [spline] : [])] : [];
  const [radius, beyond] = [Math.max(driven.A, driven.R, drive.A, drive.R, companion?.A ?? 0) / 2, companion?.L ?? 0];
  return {
    code: `${series.series}${execution}${row.size}.${`${length}`.padStart(4, "0")}.${`${stroke}`.padStart(4, "0")}`,
    input: { drivenShaftMm: bore, driveShaftMm: bore },
    volumes: [...joint(driven), ...middle, ...joint(drive).reverse()],
    box: [-beyond, -radius, -radius, length + beyond, radius, radius],
  };
}

test.describe("STEP", () => {
  test("every head and bore, at its smallest and largest size", async ({ wizard, page }) => {
    test.slow();
    await wizard.openApi();
    await expectModels(page, gearCases(), ["HEADS", "SHAFT"]);
  });

  test("every series and execution, at its smallest and largest size", async ({ wizard, page }) => {
    test.slow();
    await wizard.openApi();
    const cases = table("universal/series").flatMap((series) =>
      ends(table(`universal/${series.table}`)).flatMap((row) => [...series.executions].map((execution) => universalCase(series, row, execution))),
    );
    await expectModels(page, cases, ["JOINTS", "SHAFT", "COMPANION_FLANGES"]);
  });

  test("as installed, both spindles lie at the angle between the rolls and the pinions", async ({ wizard, page }) => {
    await wizard.openApi();
    const gear = { loadAngleDeg: 1.5, minRollDiameterMm: 385, pinionCentresMm: 430, rollNeckDiameterMm: 220, rollNeckFlatsMm: 165, pinionShaftDiameterMm: 220 };
    const duty = { angleDeg: 6, minCentresMm: 546, driveCentresMm: 900, minLengthMm: 2050, maxLengthMm: 2100, drivenShaftMm: 150, drivenFlange: "cylinderInner" };
    const cases = [{ code: "A2AB1C2802300", input: gear }, { code: "BA31.2000.0160", input: duty }];
    const [spindles, shafts] = readSteps(await exported(page, cases, "stepInstalled"));
    const axis = (model, name) => model.parts.filter((part) => part.name.startsWith(name)).map(({ box }) => (box[1] + box[4]) / 2);
    for (const { faults, parts } of [spindles, shafts]) expect([faults, parts.filter((part) => !part.isSound)]).toEqual([[], []]);
    // The meshes are 2300 − 75 − 75 apart, and the joints 2050 − 180 − 180.
    const [rise, drop] = [2150 * Math.tan(Math.PI / 120), 1690 * Math.sin(Math.PI / 30)];
    expect([...axis(spindles, "Roll head"), ...axis(spindles, "Pinion (")]).toEqual(close([0, -430 - 2 * rise, -rise, -430 - rise]));
    expect(whole(spindles.parts.filter((part) => part.name.includes("head")).map((part) => part.box)).filter((_, at) => at % 3 === 0)).toEqual(close([-260, 2560]));
    expect([...axis(shafts, "Roll ("), ...axis(shafts, "Drive end: flange")]).toEqual(close([0, 2 * drop - 900, drop, drop - 900]));
  });

  test("what a model lacks is said, and what it leaves out is named", async ({ wizard, page }) => {
    await wizard.openApi();
    const refusals = await page.evaluate(() => {
      const calls = [["A2AB1C2800300", {}, "step"], ["W2AX1C2802300", {}, "step"], ["A2AB1C2802300", {}, "stepInstalled"], ["A2AB1C2802300", {}, "iges"], ["A2AB1C2802300", { neck: 1 }, "step"], ["EH.C2201.0295", {}, "step"], ["BC31.0100.0000", {}, "step"]];
      return Promise.all(calls.map((call) => window.millSpindle.exportCad(...call).then(() => "a file", (error) => error.message)));
    });
    expect(refusals).toEqual([/too short.*360/, /either head/, /working angle/, /format.*iges/, /neck: unknown key/, /flange|part/, /too short.*360/].map(expect.stringMatching));
    const [path] = await exported(page, [{ code: "U2KB1C2802300", input: {} }], "step");
    expect(readFileSync(path, "latin1")).toMatch(/no dimensions for head U[^]*Pinion head: no bore is drawn/);
    expect(readSteps([path])[0].parts.map((part) => part.name)).toEqual(["Shaft K", "Pinion head B"]);
  });

  test("a project's ZIP holds each stand's files, and names stay text in any script", async ({ wizard, page }) => {
    const name = String.raw`../Клеть 轧机 it's');#1=X('\X2\ 😀`;
    await openMill(wizard, "overview", projectJson([{ ...STAND_5, name }, ...STANDS.slice(1)]));
    await (await wizard.setting("language")).selectOption("ru");
    const files = unzip((await download(page, "Скачать файлы САПР в ZIP")).path);
    const stem = "1 ..-Клеть 轧机 it's');#1=X('-X2- 😀";
    const all = [stem, "2 Stand 6"].flatMap((own) => [`${own} (в рабочем положении).step`, `${own}.dxf`, `${own}.step`]);
    expect(Object.keys(files)).toEqual([...all, "Пропущено.txt"]);
    expect(readFileSync(files["Пропущено.txt"], "utf8")).toContain("3 Stand 7.step: Типоразмер");
    const [{ faults, parts }] = readSteps([files[`${stem}.step`]]);
    expect([faults, parts.map((part) => part.name)]).toEqual([[], ["Головка со стороны валка A", "Вал A", "Головка со стороны шестерни B"]]);
    expect(readFileSync(files[`${stem}.step`], "latin1")).toContain(String.raw`\X2\8F67673A\X0\ it''s\X2\0027\X0\);#1=X(''\\X2\\ \X4\0001F600\X0\'`);
  });
});
