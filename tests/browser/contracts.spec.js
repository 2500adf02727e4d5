import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import Ajv from "ajv";
import { download, openMill, projectJson, stored } from "./support/mill.js";
import { DIST } from "./support/server.js";
import { expect, openHost, test } from "./support/site.js";

const TSC = fileURLToPath(import.meta.resolve("typescript/bin/tsc"));
const FIXTURE = readFileSync(new URL("../fixtures/project-v1.json", import.meta.url), "utf8");
const [GEAR, UNIVERSAL] = ["A2FB1C2802300", "CB18.0795.0140"];

/** What tsc says about some lines that use the shipped declarations as `T`. */
function typeCheck(lines) {
  const file = test.info().outputPath("use.mts");
  copyFileSync(join(DIST, "contracts/mill-spindle.d.ts"), test.info().outputPath("types.d.mts"));
  writeFileSync(file, ['import type * as T from "./types.mjs";', ...lines].join("\n"));
  const flags = ["--strict", "--noEmit", "--skipDefaultLibCheck", "--module", "nodenext", "--lib", "es2022,dom", "--typeRoots", "none"];
  const { status, stdout } = spawnSync(process.execPath, [TSC, ...flags, file], { encoding: "utf8" });
  return { status, stdout };
}

const satisfies = (value, type) => `(${JSON.stringify(value)}) satisfies ${type};`;

/** Runs in the page: each key that the API takes, and its type, both learnt from its errors. */
function inputTypes(code) {
  const refusal = (input) => {
    try {
      window.millSpindle.check(code, input);
      return "";
    } catch (error) {
      return error.message;
    }
  };
  const listed = (message) => /(?:keys are|one of): (.*)\.$/.exec(message)?.[1].split(", ");
  return listed(refusal({ noSuchKey: 1 })).map((key) => {
    const [asText, asFlag] = [refusal({ [key]: "?" }), refusal({ [key]: true })];
    const options = listed(asText)?.map((option) => JSON.stringify(option));
    return [key, !asFlag ? "boolean" : !asText ? "string" : (options?.join(" | ") ?? "number")];
  });
}

test.describe("contracts", () => {
  test("the declarations match the API's keys and results, and refuse wrong uses", async ({ wizard, page }) => {
    test.slow();
    await wizard.openApi();
    const lines = ["type Same<A, B> = [A, B] extends [B, A] ? true : false;"];
    const same = (a, b) => lines.push(`true satisfies Same<${a}, ${b}>;`);
    const union = (keys) => keys.map((key) => JSON.stringify(key)).join(" | ");
    same("keyof T.MillSpindle", union(await page.evaluate(() => Object.keys(window.millSpindle))));
    for (const [type, code] of [["T.Stand", GEAR], ["T.Duty", UNIVERSAL]]) {
      const inputs = await page.evaluate(inputTypes, code);
      same(`keyof ${type}`, union(inputs.map(([key]) => key)));
      for (const [key, values] of inputs) same(`NonNullable<${type}["${key}"]>`, values);
    }

    const results = await page.evaluate(async ([gear, universal]) => {
      const { decode, check, select, readStands, identify, headroom, readLog } = window.millSpindle;
      const codes = [gear, universal, "EH.C2201.0295", "DB.B2201", "DB.C2201.285"];
      const stand = { millType: "oneWayHot", motorPowerKw: 600, motorBaseRpm: 896, gearRatio: 27, loadAngleDeg: 1.5 };
      const duty = { powerKw: 2600, speedRpm: 750, distributionFactor: 0.66, serviceFactor: 5, angleDeg: 4 };
      const lists = [
        `name,motorPowerKw,gearRatio,millType,Order code,Shoe size\nS1,600,27,oneWayHot,${gear},9\nS2,much,27,,,\nS3,500,20,,,\nS4,600,0,,,`,
        `name,powerKw,speedRpm,load,Order code\nU1,2600,750,alternating,${universal}`,
        "Stand,Power,Torque 1 [kNm],Torque 2 [kNm],Mill type,Ratio\nA,600,50,60,hot strip,18/12",
      ];
      const bytes = (list) => new TextEncoder().encode(list);
      const proposed = await Promise.all(lists.map((list) => readStands(bytes(list), "list.csv")));
      proposed[2].mapping.tables[0].columns[5].notations = ["teeth"];
      return {
        decode: codes.map((code) => decode(code)),
        check: [...codes.map((code) => check(code, {})), check(gear, stand), check(universal, duty)],
        select: [select(gear, stand)],
        identify: [identify({ shaftDiameterMm: 211, rollHeadDiameterMm: 340 }), identify({ flangeDiameterMm: 315, boltHoles: 8 })],
        headroom: [headroom(gear, stand), headroom(universal, duty)],
        readLog: [await readLog(new TextEncoder().encode("time,torque,rpm\n0,1,9\n1,3,9\n2,2,9\n"), "log.csv", { torqueColumn: "torque", allowDoubts: true })],
        readStands: [...(await Promise.all(lists.map((list, at) => readStands(bytes(list), "list.csv", proposed[at].mapping)))), ...proposed],
      };
    }, [GEAR, UNIVERSAL]);
    expect(new Set(results.readStands.flatMap(Object.keys))).toEqual(new Set(["stands", "problems", "ignored", "codes", "products", "unconfirmed", "mapping", "governing"]));
    expect(results.readStands[0].problems).not.toEqual([]);
    for (const [call, values] of Object.entries(results)) {
      lines.push(...values.map((value) => satisfies(value, `Awaited<ReturnType<T.MillSpindle["${call}"]>>`)));
    }

    const wrong = ['check("", { motorPower: 600 })', 'check("", { motorPowerKw: "600" })', 'check("", { millType: "warm" })', 'select("", { powerKw: 1 })', 'decode("").rollHead', 'readStands("a,b")'];
    lines.push('window.millSpindle?.decode("").code.length;', ...wrong.map((use) => `// @ts-expect-error\nwindow.millSpindle?.${use};`));
    expect(typeCheck(lines)).toEqual({ status: 0, stdout: "" });
  });

  test("the declarations match the messages", async ({ site, server, page }) => {
    test.slow();
    site.configure({ embedOrigins: [server.origin] });
    const { app, frame, messages } = await openHost(page, "example/host.html");
    await app.button("Open stand 5").click();
    await frame.locator('.stepper a[href$="/enquiry"]').click();
    await app.reveal(frame.locator("#customer"));
    for (const field of await frame.locator(".fields:has(#customer) input, .sender :is(input, textarea)").all()) await field.fill("2");
    await app.button("Send enquiry").click();
    await expect(page.locator("#pdf")).toBeVisible();
    const all = await messages();
    expect(new Set(all.map(({ type }) => type)).size).toBe(3);
    const { pdf, ...enquiry } = all.find((message) => message.pdf);
    expect(pdf).toBeInstanceOf(Uint8Array);
    const lines = all.filter((message) => !message.pdf).map((message) => satisfies(message, "T.Message"));
    lines.push(satisfies(enquiry, 'Omit<T.EnquiryMessage, "pdf">'), `// @ts-expect-error\n${satisfies(enquiry, "T.Message")}`);
    expect(typeCheck(lines)).toEqual({ status: 0, stdout: "" });
  });

  test("the schema accepts the files that the app accepts, and no others", async ({ wizard, page }) => {
    test.slow();
    const valid = new Ajv().compile(JSON.parse(readFileSync(join(DIST, "contracts/project.schema.json"), "utf8")));
    await openMill(wizard);
    const exported = (await download(page, "Export project file")).bytes.toString();
    expect(valid(JSON.parse(exported))).toBe(true);

    const edits = [
      [true, "", ""],
      [true, '"id":5', '"id":2147483647'],
      [true, '"shaft"', '"laterKey"'],
      [true, '"version":1', '"version":2'],
      [true, '"version":1', '"version":1,"$schema":"project.schema.json"'],
      [false, "mill-spindle-project", "other"],
      [false, '"version":1', '"version":3'],
      [false, '"catalogue":"197C",', ""],
      [false, '"catalogue"', '"more":1,"catalogue"'],
      [false, '"id":5', '"id":5,"more":1'],
      [false, '"id":5,', ""],
      [false, '"id":5', '"id":-1'],
      [false, '"id":5', '"id":1.5'],
      [false, '"id":5', '"id":2147483648'],
      [false, '"2300"', "2300"],
      [false, '"Wire-rod mill"', "null"],
    ];
    const files = edits.map(([sound, from, to]) => [sound, FIXTURE.replace(from, to), to]);
    for (const [sound, json, label] of [...files, [false, projectJson(Array(5001).fill({})), "5001 stands"]]) {
      expect(valid(JSON.parse(json)), label).toBe(sound);
      await page.goto("about:blank");
      await wizard.open();
      await page.evaluate(() => localStorage.clear());
      await page.locator('input[type="file"]').setInputFiles({ name: "mill.json", mimeType: "application/json", buffer: Buffer.from(json) });
      await expect(sound ? page.locator("main.overview") : wizard.banners.locator(".warning"), label).toBeVisible();
      expect(await stored(page), label).toHaveLength(Number(sound));
    }
  });
});
