// Prints each error that the Khronos validator finds. Arguments: the validator's folder, then GLB files.
// @ts-check
const fs = require("node:fs");

/** @typedef {{severity: number, code: string, pointer?: string}} Issue */

/**
 * @param {string} validatorFolder
 * @param {string[]} paths
 * @returns {Promise<void>}
 */
async function validate(validatorFolder, paths) {
    const validator = require(validatorFolder);
    for (const path of paths) {
        const report = await validator.validateBytes(new Uint8Array(fs.readFileSync(path)), { maxIssues: 0 });
        /** @type {Issue[]} */
        const issues = report.issues.messages;
        for (const issue of issues.filter((each) => each.severity === 0).slice(0, 5)) {
            console.log(`${path}: ${issue.code} at ${issue.pointer}`);
        }
    }
    console.log(`checked ${paths.length}`);
}

validate(process.argv[2], process.argv.slice(3));
