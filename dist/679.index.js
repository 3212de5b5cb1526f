export const id = 679;
export const ids = [679];
export const modules = {

/***/ 1679:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __webpack_require__) => {

__webpack_require__.r(__webpack_exports__);
/* harmony export */ __webpack_require__.d(__webpack_exports__, {
/* harmony export */   tuistDescriptions: () => (/* binding */ tuistDescriptions)
/* harmony export */ });
/* harmony import */ var node_path__WEBPACK_IMPORTED_MODULE_0__ = __webpack_require__(6760);
/* harmony import */ var _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__ = __webpack_require__(6862);


// src/project/targets/manifest-values.ts
const NOT_KNOWN = { expression: _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.$ };
/** Constants may name each other in a circle, or double a list with each name. */
const MAX_STEPS = 1e5;
const MAX_DEPTH = 100;
/**
* Works out the values of a manifest that is written in Swift: literals, constants, `+`, and functions that only
* return such a value. Nothing else is known.
*/
var ManifestValues = class {
	index;
	steps = 0;
	depth = 0;
	constructor(files) {
		this.index = new _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.J(files);
	}
	/** The value of a constant at the top of a file. */
	constant(name) {
		const [only, other] = this.index.declarationsNamed(name).filter(({ parent }) => !parent);
		return only?.keyword === "let" && only.value && !other ? { expression: only.value } : NOT_KNOWN;
	}
	text(bound) {
		return this.guarded(() => {
			const { expression, frame } = this.resolved(bound);
			const textOf = (part) => part && this.text({
				expression: part,
				frame
			});
			const pieces = expression.kind === "string" ? expression.parts.map((part) => typeof part === "string" ? part : textOf(part[0]?.value)) : summandsOf(expression)?.map(textOf) ?? [void 0];
			return pieces.includes(void 0) ? void 0 : pieces.join("");
		});
	}
	/** The elements of a list, of which some may be unknown. `nil` has none, and any other value is a list of one. */
	items(bound) {
		if (!bound) return [];
		return this.guarded(() => {
			const { expression, frame } = this.resolved(bound);
			if (expression.kind === "atom" && expression.name === "nil") return [];
			const parts = expression.kind === "list" ? expression.elements : summandsOf(expression);
			if (!parts || this.text(bound) !== void 0) return [{
				expression,
				frame
			}];
			return parts.flatMap((part) => this.items({
				expression: part,
				frame
			}));
		}) ?? [NOT_KNOWN];
	}
	/** The name in `.app`, `Target(…)` or `.target(…)`. */
	nameOf(bound) {
		const { expression } = this.resolved(bound);
		return expression.kind === "reference" ? expression.name : void 0;
	}
	/** With no label, the first argument. */
	argument(bound, label) {
		const { expression, frame } = this.resolved(bound);
		const value = (expression.kind === "reference" ? expression.arguments : void 0)?.find((each) => label === void 0 || each.label === label)?.value;
		return value && {
			expression: value,
			frame
		};
	}
	/** Follows names, up to a literal or to a name that is declared elsewhere. */
	resolved(bound) {
		return this.guarded(() => {
			const next = bound && this.step(bound);
			return next ? this.resolved(next) : bound;
		}) ?? NOT_KNOWN;
	}
	step({ expression, frame }) {
		if (expression.kind === "cast") return {
			expression: expression.value,
			frame
		};
		if (expression.kind === "reference") return this.follow(expression, frame);
		if (expression.kind !== "choice") return void 0;
		const [only, other] = expression.options.filter(({ guard }) => this.mayHold(guard, frame));
		return only && !other ? {
			expression: only.value,
			frame
		} : NOT_KNOWN;
	}
	follow(reference, frame) {
		const { binding, receiver, name, file } = reference;
		if (binding?.kind === "parameter") {
			const value = frame?.passed.get(binding);
			return value ? {
				expression: value,
				frame: frame?.caller
			} : NOT_KNOWN;
		}
		if (binding?.kind === "local") {
			const [only, other] = binding.assignments;
			return only && !other && !declaresVariable(file, name) ? {
				expression: only.value,
				frame
			} : NOT_KNOWN;
		}
		if (receiver && !isTypeName(receiver)) return NOT_KNOWN;
		const [only, other] = this.index.declarationsNamed(name).filter((each) => fits(each, reference, frame));
		if (!only) return void 0;
		if (other || only.value && only.keyword !== "let") return NOT_KNOWN;
		const passed = (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.q)(only, reference) ?? /* @__PURE__ */ new Map();
		return {
			expression: only.value ?? only.body?.().result ?? _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.$,
			frame: {
				callee: only,
				passed,
				caller: frame
			}
		};
	}
	mayHold(guard, frame) {
		if (!guard) return true;
		const { expression } = this.resolved({
			expression: guard.condition,
			frame
		});
		return !(expression.kind === "atom" && expression.name === String(guard.isNegated)) && this.mayHold(guard.outer, frame);
	}
	guarded(work) {
		if (this.steps++ > MAX_STEPS || this.depth > MAX_DEPTH) return void 0;
		this.depth++;
		const result = work();
		this.depth--;
		return result;
	}
};
function summandsOf(expression) {
	return expression.kind === "operation" && expression.operator === "+" ? expression.operands : void 0;
}
function isTypeName(expression) {
	return expression.kind === "reference" && !expression.arguments && /^[A-Z]/.test(expression.name);
}
/** A variable may be changed in ways that are not followed, such as by `append`. */
function declaresVariable({ text }, name) {
	return Array.from(text.matchAll(/\bvar\s+(\w+)/g), ([, each]) => each).includes(name);
}
function fits(declaration, reference, frame) {
	const { kind, parent, modifiers } = declaration;
	const { receiver, isImplicitMember, owner } = reference;
	if (kind !== (reference.arguments ? "function" : "property")) return false;
	if (kind === "function" && (frame?.callee === declaration || !(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.q)(declaration, reference))) return false;
	if (!parent) return !receiver && !isImplicitMember;
	const type = receiver?.kind === "reference" && receiver.name !== "Self" ? receiver.name : owner?.parent?.name;
	return modifiers.includes("static") && (isImplicitMember || parent.name.split(".").at(-1) === type?.split(".").at(-1));
}
// src/project/targets/tuist-targets.ts
const HELPER = /(^|\/)ProjectDescriptionHelpers\//;
const ROOT_MARK = /(^|\/)Tuist(\/.*|\.swift)$/;
const KINDS = [
	[/^(unit|ui)Tests$/, "tests"],
	[/^(app|appClip|watch2App|xpc|\w+Extension)$/, "app"],
	[/^(commandLineTool|macro)$/, "tool"],
	[/^(framework|bundle)$/, "framework"],
	[/^(staticFramework|staticLibrary|dynamicLibrary)$/, "library"]
];
/** These only wrap a list of files, or one path. */
const FILE_LISTS = [
	"resources",
	"sourceFilesList",
	"paths",
	"SourceFilesList",
	"ResourceFileElements"
];
const FILE_ELEMENTS = [
	"glob",
	"folderReference",
	"folder",
	"generated"
];
const PATHS = [
	"path",
	"relativeToManifest",
	"relativeToRoot",
	"Path",
	"file",
	"init"
];
const FOREIGN_DEPENDENCIES = [
	"sdk",
	"xctest",
	"library",
	"framework",
	"xcframework"
];
/** What each `Project.swift` describes. `sources` are all of the tree's, and `paths` all of its files. */
function tuistDescriptions(manifests, sources, paths, finder) {
	const helpers = sources.filter(({ path }) => HELPER.test(path));
	const roots = paths.filter((path) => ROOT_MARK.test(path)).map((path) => path.replace(ROOT_MARK, "") || ".");
	return manifests.map((manifest) => {
		const root = roots.filter((root) => (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.H)(manifest.path, root)).reduce((best, each) => each.length > best.length ? each : best, ".");
		return new TuistReader(manifest.path, root, new ManifestValues([manifest, ...helpers]), finder).read();
	});
}
var TuistReader = class {
	path;
	root;
	values;
	finder;
	project;
	constructor(path, root, values, finder) {
		this.path = path;
		this.root = root;
		this.values = values;
		this.finder = finder;
		this.project = values.constant("project");
	}
	read() {
		const { path, values, project } = this;
		const isProject = ["Project", "init"].includes(values.nameOf(project) ?? "");
		const targets = values.items(values.argument(project, "targets")).map((each) => this.targetOf(each));
		return {
			path,
			language: values.text(values.argument(values.argument(project, "options"), "developmentRegion")),
			targets: isProject && targets.length > 0 ? allKnown(targets) : void 0
		};
	}
	/** Nothing unless its kind, its code and what it links are known. */
	targetOf(call) {
		const { values, finder } = this;
		const argument = (label) => values.argument(call, label);
		const name = values.text(argument("name"));
		const kind = KINDS.find(([shape]) => shape.test(values.nameOf(argument("product")) ?? ""))?.[1];
		const sources = allKnown(this.selectionsIn(argument("sources")));
		const folders = allKnown(this.selectionsIn(argument("buildableFolders")));
		const dependencies = allKnown(values.items(argument("dependencies")).flatMap((each) => this.namesLinkedBy(each)));
		if (![
			"target",
			"Target",
			"init"
		].includes(values.nameOf(call) ?? "") || name === void 0 || !kind || !sources || !folders || !dependencies) return void 0;
		const resources = [...this.selectionsIn(argument("resources")), ...folders];
		const filesOf = (each) => each ? finder.find(".", [each.glob], each.excluded) : [];
		const held = resources.flatMap(filesOf).filter((file) => !_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.N.test(file));
		const code = [...sources, ...folders].flatMap(filesOf).filter((file) => _core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.N.test(file));
		const isPartial = resources.some((each) => !each || finder.missesShelves(".", each.glob)) || !!argument("copyFiles");
		return {
			name,
			kind: kind === "library" && (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.P)(held).length > 0 ? "package" : kind,
			declaredIn: this.path,
			isPartial,
			members: (0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.P)([...code, ...held]),
			exceptions: [],
			dependencies,
			products: [name, values.text(argument("productName")) ?? name],
			settings: new Map([this.project, call].flatMap((owner) => this.settingsOf(owner))),
			infoPlist: this.globOf(argument("infoPlist"))?.replace(/\\(.)/g, "$1")
		};
	}
	/** An unknown one stands for what is not literal. */
	selectionsIn(list) {
		const { values } = this;
		return values.items(list).flatMap((item) => {
			const name = values.nameOf(item) ?? "";
			const inner = values.argument(item);
			if (FILE_LISTS.includes(name) && inner) return this.selectionsIn(inner);
			const glob = this.globOf(FILE_ELEMENTS.includes(name) ? inner : item);
			const excluded = allKnown(values.items(values.argument(item, "excluding")).map((each) => this.globOf(each)));
			return glob !== void 0 && excluded && !values.argument(item, "exceptions") ? {
				glob,
				excluded
			} : void 0;
		});
	}
	globOf(path) {
		const { values } = this;
		const name = values.nameOf(path) ?? "";
		const inner = PATHS.includes(name) ? values.argument(path) : path;
		const text = values.text(inner);
		if (text === void 0) return name === "file" && inner ? this.globOf(inner) : void 0;
		if (!(0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.I)(text)) return void 0;
		const folder = name === "relativeToRoot" || text.startsWith("//") ? this.root : node_path__WEBPACK_IMPORTED_MODULE_0__.posix.dirname(this.path);
		return node_path__WEBPACK_IMPORTED_MODULE_0__.posix.join((0,_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.F)(folder), text);
	}
	namesLinkedBy(dependency) {
		const { values } = this;
		if (FOREIGN_DEPENDENCIES.includes(values.nameOf(dependency) ?? "")) return [];
		if (![
			"target",
			"project",
			"external",
			"package",
			"macro"
		].includes(values.nameOf(dependency) ?? "")) return [void 0];
		const first = values.argument(dependency);
		return [values.text(first) ?? values.text(values.argument(first, "name"))];
	}
	/** The base settings whose names and values are written out. */
	settingsOf(owner) {
		const { values } = this;
		const { expression } = values.resolved(values.argument(values.argument(owner, "settings"), "base"));
		const operands = expression.kind === "operation" && expression.operator === ":" ? expression.operands : [];
		return operands.flatMap((key, index) => {
			const next = operands[index + 1];
			if (index % 2 === 1 || key.kind !== "string" || next?.kind !== "string") return [];
			const [name, value] = [key, next].map(_core_lOMqSosY_js__WEBPACK_IMPORTED_MODULE_1__.et);
			if (name === void 0 || value === void 0) return [];
			return [[name, {
				value,
				path: key.file.path,
				start: key.start,
				end: next.end
			}]];
		});
	}
};
function allKnown(items) {
	return items.every((item) => item !== void 0) ? items : void 0;
}



/***/ })

};
