export const id = 358;
export const ids = [358];
export const modules = {

/***/ 1358:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   readXcodeJsonProject: () => (/* binding */ readXcodeJsonProject)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);


// src/formats/projects/xcode-json-project.ts
const MEMBER_PHASES = [
	"compile-sources",
	"resources",
	"copy"
];
const LINKING_PHASES = ["frameworks", "copy"];
const REFERENCE_KINDS = [
	"file",
	"file-reference",
	"group",
	"variant-group",
	"version-group",
	"folder"
];
const ID_PREFIX = "id:";
const CONFIGURATION_CONDITION = /\[config=([^\]]*)\]/;
/** Reads a `project.xcproj`. One in a later form than is known here gives no project, and no fault. */
async function readXcodeJsonProject(text) {
	const fault = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.lt)(text, 0).fault ?? (await (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.ct)(text)).fault;
	if (fault) {
		const cause = `${fault.cause.replace(/, so .*/, "")}, ${_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.rt}`;
		return { fault: {
			offset: fault.offset,
			cause,
			isHarmless: true
		} };
	}
	const { parseTree } = await __webpack_require__.e(/* import() */ 547).then(__webpack_require__.t.bind(__webpack_require__, 9547, 19));
	const project = new JsonProjectReader(parseTree(text, [], { allowTrailingComma: true })).read();
	return project ? { project } : {};
}
var JsonProjectReader = class {
	root;
	targets = /* @__PURE__ */ new Map();
	/** The target's name and the kind of each build phase that has an ID. */
	phases = /* @__PURE__ */ new Map();
	isUnderstood = true;
	constructor(root) {
		this.root = root;
	}
	read() {
		const { root } = this;
		if (!field(root, "files") || itemsIn(root, "required-capabilities").length > 0) return void 0;
		const nodes = itemsIn(root, "targets");
		for (const node of nodes) this.addTarget(node);
		for (const node of itemsIn(root, "files")) this.addReference(node, ".");
		for (const node of itemsIn(root, "imported-products")) this.addBuildFiles(node, []);
		if (!this.isUnderstood) return void 0;
		return {
			developmentRegion: textIn(field(root, "localizations"), "development"),
			targets: [...this.targets.values()].filter(({ productType }) => productType !== ""),
			settings: [root, ...nodes].flatMap(settingsOf).map(([name, { value }]) => [name.replace(CONFIGURATION_CONDITION, ""), value])
		};
	}
	addTarget(node) {
		const name = textIn(node, "name") ?? "";
		for (const phase of itemsIn(node, "build-phases")) {
			const id = textIn(phase, "id");
			if (id !== void 0) this.phases.set(ID_PREFIX + id, [name, textIn(phase, "kind") ?? ""]);
		}
		const linked = [...itemsIn(node, "dependencies"), ...itemsIn(node, "package-product-members")];
		const product = textIn(node, "product");
		const type = textIn(node, "product-type") ?? textIn(node, "full-product-type") ?? "";
		this.targets.set(name, {
			name,
			productType: type.replace("com.apple.product-type.", ""),
			members: [],
			exceptions: [],
			dependencies: linked.flatMap((each) => textOf(each) ?? textIn(each, "product-name") ?? textIn(each, "target") ?? []),
			products: product === void 0 || product.startsWith(ID_PREFIX) ? [name] : [name, (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.it)(product)],
			settings: new Map([this.root, node].flatMap((owner) => this.releaseSettingsOf(owner))),
			isStatic: settingsOf(node).some(([, { value }]) => value === "staticlib")
		});
	}
	addReference(node, parent) {
		const kind = textIn(node, "kind") ?? "file";
		this.isUnderstood &&= REFERENCE_KINDS.includes(kind);
		const path = pathOf(node, parent);
		const children = itemsIn(node, "children");
		if (kind === "folder") {
			if (path !== void 0) this.addFolder(node, path);
		} else if (kind === "group") for (const child of children) this.addReference(child, path);
		else {
			const paths = kind === "variant-group" ? children.map((child) => pathOf(child, path)) : [path];
			this.addBuildFiles(node, paths.filter((each) => each !== void 0));
		}
	}
	addBuildFiles(node, paths) {
		const written = textIn(node, "path") ?? textIn(node, "name");
		for (const entry of itemsIn(node, "target-membership")) {
			const [name, kind = ""] = this.phaseOf(field(entry, "build-phase") ?? entry);
			const target = this.targetNamed(name);
			if (MEMBER_PHASES.includes(kind)) target?.members.push(...paths);
			if (LINKING_PHASES.includes(kind) && written) target?.dependencies.push((0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.it)(written));
		}
	}
	/** An exception takes files from a target that owns the folder, and gives them to any other. */
	addFolder(node, folder) {
		const owners = itemsIn(node, "target-membership").map((each) => this.targetNamed(textOf(each)));
		for (const owner of owners) owner?.members.push(folder);
		for (const exceptions of itemsIn(node, "membership-exceptions")) {
			const phase = field(exceptions, "build-phase");
			const target = this.targetNamed(phase ? this.phaseOf(phase)[0] : textIn(exceptions, "target"));
			const list = target?.[!phase && owners.includes(target) ? "exceptions" : "members"];
			for (const each of [...itemsIn(exceptions, "inclusions"), ...itemsIn(exceptions, "exclusions")]) list?.push(`${folder}/${(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.ot)(textOf(each) ?? "")}`);
		}
	}
	/** The target's name and the phase's kind, from `App/resources`, from its parts in a list, or from an ID. */
	phaseOf(node) {
		const text = textOf(node);
		if (text !== void 0) return this.phases.get(text) ?? text.split("/");
		return (node.children ?? []).map((part) => textOf(part) ?? textIn(part, "name"));
	}
	targetNamed(name) {
		const target = this.targets.get(name ?? "");
		this.isUnderstood &&= target !== void 0;
		return target;
	}
	releaseSettingsOf(node) {
		const names = itemsIn(this.root, "configurations").flatMap((each) => textOf(each) ?? textIn(each, "name") ?? []);
		const condition = `[config=${(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.at)(names) ?? ""}]`;
		const all = settingsOf(node);
		return [...all.filter(([name]) => !CONFIGURATION_CONDITION.test(name)), ...all.flatMap(([name, setting]) => name.includes(condition) ? [[name.replace(condition, ""), setting]] : [])];
	}
};
/** Nothing for a file outside the project, such as `<SDK>/…`. */
function pathOf(node, parent) {
	const own = textIn(node, "path") ?? "";
	const fromRoot = /^<(?:PROJECT|USER:(?:SRCROOT|SOURCE_ROOT|PROJECT_DIR))>\/(.*)/.exec(own)?.[1];
	if (fromRoot !== void 0) return `./${fromRoot}`;
	if (parent === void 0 || /^[</~]/.test(own)) return void 0;
	return own === "" ? parent : `./${node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join(parent, own.replace(/\\([<\\])/g, "$1"))}`;
}
function settingsOf(node) {
	return (field(node, "build-settings")?.children ?? []).map(({ offset, length, children = [] }) => {
		const [name, value] = children;
		const items = value?.type === "array" ? value.children ?? [] : [value];
		return [textOf(name) ?? "", {
			value: items.map(textOf).join(" "),
			start: offset,
			end: offset + length
		}];
	});
}
function field(node, name) {
	if (node?.type !== "object") return void 0;
	return node.children?.find(({ children }) => textOf(children?.[0]) === name)?.children?.[1];
}
function itemsIn(node, name) {
	const list = field(node, name);
	return list?.type === "array" ? list.children ?? [] : [];
}
function textIn(node, name) {
	return textOf(field(node, name));
}
function textOf(node) {
	return node?.type === "string" ? node.value : void 0;
}



/***/ })

};
