#!/usr/bin/env node
import { createRequire as __WEBPACK_EXTERNAL_createRequire } from "module";
/******/ var __webpack_modules__ = ({

/***/ 2400:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createFileSystemAdapter = exports.FILE_SYSTEM_ADAPTER = void 0;
const fs = __nccwpck_require__(9896);
exports.FILE_SYSTEM_ADAPTER = {
    lstat: fs.lstat,
    stat: fs.stat,
    lstatSync: fs.lstatSync,
    statSync: fs.statSync,
    readdir: fs.readdir,
    readdirSync: fs.readdirSync
};
function createFileSystemAdapter(fsMethods) {
    if (fsMethods === undefined) {
        return exports.FILE_SYSTEM_ADAPTER;
    }
    return Object.assign(Object.assign({}, exports.FILE_SYSTEM_ADAPTER), fsMethods);
}
exports.createFileSystemAdapter = createFileSystemAdapter;


/***/ }),

/***/ 2479:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.IS_SUPPORT_READDIR_WITH_FILE_TYPES = void 0;
const NODE_PROCESS_VERSION_PARTS = process.versions.node.split('.');
if (NODE_PROCESS_VERSION_PARTS[0] === undefined || NODE_PROCESS_VERSION_PARTS[1] === undefined) {
    throw new Error(`Unexpected behavior. The 'process.versions.node' variable has invalid value: ${process.versions.node}`);
}
const MAJOR_VERSION = Number.parseInt(NODE_PROCESS_VERSION_PARTS[0], 10);
const MINOR_VERSION = Number.parseInt(NODE_PROCESS_VERSION_PARTS[1], 10);
const SUPPORTED_MAJOR_VERSION = 10;
const SUPPORTED_MINOR_VERSION = 10;
const IS_MATCHED_BY_MAJOR = MAJOR_VERSION > SUPPORTED_MAJOR_VERSION;
const IS_MATCHED_BY_MAJOR_AND_MINOR = MAJOR_VERSION === SUPPORTED_MAJOR_VERSION && MINOR_VERSION >= SUPPORTED_MINOR_VERSION;
/**
 * IS `true` for Node.js 10.10 and greater.
 */
exports.IS_SUPPORT_READDIR_WITH_FILE_TYPES = IS_MATCHED_BY_MAJOR || IS_MATCHED_BY_MAJOR_AND_MINOR;


/***/ }),

/***/ 7198:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Settings = exports.scandirSync = exports.scandir = void 0;
const async = __nccwpck_require__(7299);
const sync = __nccwpck_require__(7200);
const settings_1 = __nccwpck_require__(2501);
exports.Settings = settings_1.default;
function scandir(path, optionsOrSettingsOrCallback, callback) {
    if (typeof optionsOrSettingsOrCallback === 'function') {
        async.read(path, getSettings(), optionsOrSettingsOrCallback);
        return;
    }
    async.read(path, getSettings(optionsOrSettingsOrCallback), callback);
}
exports.scandir = scandir;
function scandirSync(path, optionsOrSettings) {
    const settings = getSettings(optionsOrSettings);
    return sync.read(path, settings);
}
exports.scandirSync = scandirSync;
function getSettings(settingsOrOptions = {}) {
    if (settingsOrOptions instanceof settings_1.default) {
        return settingsOrOptions;
    }
    return new settings_1.default(settingsOrOptions);
}


/***/ }),

/***/ 7299:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readdir = exports.readdirWithFileTypes = exports.read = void 0;
const fsStat = __nccwpck_require__(1470);
const rpl = __nccwpck_require__(2743);
const constants_1 = __nccwpck_require__(2479);
const utils = __nccwpck_require__(1144);
const common = __nccwpck_require__(770);
function read(directory, settings, callback) {
    if (!settings.stats && constants_1.IS_SUPPORT_READDIR_WITH_FILE_TYPES) {
        readdirWithFileTypes(directory, settings, callback);
        return;
    }
    readdir(directory, settings, callback);
}
exports.read = read;
function readdirWithFileTypes(directory, settings, callback) {
    settings.fs.readdir(directory, { withFileTypes: true }, (readdirError, dirents) => {
        if (readdirError !== null) {
            callFailureCallback(callback, readdirError);
            return;
        }
        const entries = dirents.map((dirent) => ({
            dirent,
            name: dirent.name,
            path: common.joinPathSegments(directory, dirent.name, settings.pathSegmentSeparator)
        }));
        if (!settings.followSymbolicLinks) {
            callSuccessCallback(callback, entries);
            return;
        }
        const tasks = entries.map((entry) => makeRplTaskEntry(entry, settings));
        rpl(tasks, (rplError, rplEntries) => {
            if (rplError !== null) {
                callFailureCallback(callback, rplError);
                return;
            }
            callSuccessCallback(callback, rplEntries);
        });
    });
}
exports.readdirWithFileTypes = readdirWithFileTypes;
function makeRplTaskEntry(entry, settings) {
    return (done) => {
        if (!entry.dirent.isSymbolicLink()) {
            done(null, entry);
            return;
        }
        settings.fs.stat(entry.path, (statError, stats) => {
            if (statError !== null) {
                if (settings.throwErrorOnBrokenSymbolicLink) {
                    done(statError);
                    return;
                }
                done(null, entry);
                return;
            }
            entry.dirent = utils.fs.createDirentFromStats(entry.name, stats);
            done(null, entry);
        });
    };
}
function readdir(directory, settings, callback) {
    settings.fs.readdir(directory, (readdirError, names) => {
        if (readdirError !== null) {
            callFailureCallback(callback, readdirError);
            return;
        }
        const tasks = names.map((name) => {
            const path = common.joinPathSegments(directory, name, settings.pathSegmentSeparator);
            return (done) => {
                fsStat.stat(path, settings.fsStatSettings, (error, stats) => {
                    if (error !== null) {
                        done(error);
                        return;
                    }
                    const entry = {
                        name,
                        path,
                        dirent: utils.fs.createDirentFromStats(name, stats)
                    };
                    if (settings.stats) {
                        entry.stats = stats;
                    }
                    done(null, entry);
                });
            };
        });
        rpl(tasks, (rplError, entries) => {
            if (rplError !== null) {
                callFailureCallback(callback, rplError);
                return;
            }
            callSuccessCallback(callback, entries);
        });
    });
}
exports.readdir = readdir;
function callFailureCallback(callback, error) {
    callback(error);
}
function callSuccessCallback(callback, result) {
    callback(null, result);
}


/***/ }),

/***/ 770:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.joinPathSegments = void 0;
function joinPathSegments(a, b, separator) {
    /**
     * The correct handling of cases when the first segment is a root (`/`, `C:/`) or UNC path (`//?/C:/`).
     */
    if (a.endsWith(separator)) {
        return a + b;
    }
    return a + separator + b;
}
exports.joinPathSegments = joinPathSegments;


/***/ }),

/***/ 7200:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.readdir = exports.readdirWithFileTypes = exports.read = void 0;
const fsStat = __nccwpck_require__(1470);
const constants_1 = __nccwpck_require__(2479);
const utils = __nccwpck_require__(1144);
const common = __nccwpck_require__(770);
function read(directory, settings) {
    if (!settings.stats && constants_1.IS_SUPPORT_READDIR_WITH_FILE_TYPES) {
        return readdirWithFileTypes(directory, settings);
    }
    return readdir(directory, settings);
}
exports.read = read;
function readdirWithFileTypes(directory, settings) {
    const dirents = settings.fs.readdirSync(directory, { withFileTypes: true });
    return dirents.map((dirent) => {
        const entry = {
            dirent,
            name: dirent.name,
            path: common.joinPathSegments(directory, dirent.name, settings.pathSegmentSeparator)
        };
        if (entry.dirent.isSymbolicLink() && settings.followSymbolicLinks) {
            try {
                const stats = settings.fs.statSync(entry.path);
                entry.dirent = utils.fs.createDirentFromStats(entry.name, stats);
            }
            catch (error) {
                if (settings.throwErrorOnBrokenSymbolicLink) {
                    throw error;
                }
            }
        }
        return entry;
    });
}
exports.readdirWithFileTypes = readdirWithFileTypes;
function readdir(directory, settings) {
    const names = settings.fs.readdirSync(directory);
    return names.map((name) => {
        const entryPath = common.joinPathSegments(directory, name, settings.pathSegmentSeparator);
        const stats = fsStat.statSync(entryPath, settings.fsStatSettings);
        const entry = {
            name,
            path: entryPath,
            dirent: utils.fs.createDirentFromStats(name, stats)
        };
        if (settings.stats) {
            entry.stats = stats;
        }
        return entry;
    });
}
exports.readdir = readdir;


/***/ }),

/***/ 2501:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const path = __nccwpck_require__(6928);
const fsStat = __nccwpck_require__(1470);
const fs = __nccwpck_require__(2400);
class Settings {
    constructor(_options = {}) {
        this._options = _options;
        this.followSymbolicLinks = this._getValue(this._options.followSymbolicLinks, false);
        this.fs = fs.createFileSystemAdapter(this._options.fs);
        this.pathSegmentSeparator = this._getValue(this._options.pathSegmentSeparator, path.sep);
        this.stats = this._getValue(this._options.stats, false);
        this.throwErrorOnBrokenSymbolicLink = this._getValue(this._options.throwErrorOnBrokenSymbolicLink, true);
        this.fsStatSettings = new fsStat.Settings({
            followSymbolicLink: this.followSymbolicLinks,
            fs: this.fs,
            throwErrorOnBrokenSymbolicLink: this.throwErrorOnBrokenSymbolicLink
        });
    }
    _getValue(option, value) {
        return option !== null && option !== void 0 ? option : value;
    }
}
exports["default"] = Settings;


/***/ }),

/***/ 5497:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createDirentFromStats = void 0;
class DirentFromStats {
    constructor(name, stats) {
        this.name = name;
        this.isBlockDevice = stats.isBlockDevice.bind(stats);
        this.isCharacterDevice = stats.isCharacterDevice.bind(stats);
        this.isDirectory = stats.isDirectory.bind(stats);
        this.isFIFO = stats.isFIFO.bind(stats);
        this.isFile = stats.isFile.bind(stats);
        this.isSocket = stats.isSocket.bind(stats);
        this.isSymbolicLink = stats.isSymbolicLink.bind(stats);
    }
}
function createDirentFromStats(name, stats) {
    return new DirentFromStats(name, stats);
}
exports.createDirentFromStats = createDirentFromStats;


/***/ }),

/***/ 1144:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.fs = void 0;
const fs = __nccwpck_require__(5497);
exports.fs = fs;


/***/ }),

/***/ 4368:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createFileSystemAdapter = exports.FILE_SYSTEM_ADAPTER = void 0;
const fs = __nccwpck_require__(9896);
exports.FILE_SYSTEM_ADAPTER = {
    lstat: fs.lstat,
    stat: fs.stat,
    lstatSync: fs.lstatSync,
    statSync: fs.statSync
};
function createFileSystemAdapter(fsMethods) {
    if (fsMethods === undefined) {
        return exports.FILE_SYSTEM_ADAPTER;
    }
    return Object.assign(Object.assign({}, exports.FILE_SYSTEM_ADAPTER), fsMethods);
}
exports.createFileSystemAdapter = createFileSystemAdapter;


/***/ }),

/***/ 1470:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.statSync = exports.stat = exports.Settings = void 0;
const async = __nccwpck_require__(1539);
const sync = __nccwpck_require__(6544);
const settings_1 = __nccwpck_require__(4853);
exports.Settings = settings_1.default;
function stat(path, optionsOrSettingsOrCallback, callback) {
    if (typeof optionsOrSettingsOrCallback === 'function') {
        async.read(path, getSettings(), optionsOrSettingsOrCallback);
        return;
    }
    async.read(path, getSettings(optionsOrSettingsOrCallback), callback);
}
exports.stat = stat;
function statSync(path, optionsOrSettings) {
    const settings = getSettings(optionsOrSettings);
    return sync.read(path, settings);
}
exports.statSync = statSync;
function getSettings(settingsOrOptions = {}) {
    if (settingsOrOptions instanceof settings_1.default) {
        return settingsOrOptions;
    }
    return new settings_1.default(settingsOrOptions);
}


/***/ }),

/***/ 1539:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.read = void 0;
function read(path, settings, callback) {
    settings.fs.lstat(path, (lstatError, lstat) => {
        if (lstatError !== null) {
            callFailureCallback(callback, lstatError);
            return;
        }
        if (!lstat.isSymbolicLink() || !settings.followSymbolicLink) {
            callSuccessCallback(callback, lstat);
            return;
        }
        settings.fs.stat(path, (statError, stat) => {
            if (statError !== null) {
                if (settings.throwErrorOnBrokenSymbolicLink) {
                    callFailureCallback(callback, statError);
                    return;
                }
                callSuccessCallback(callback, lstat);
                return;
            }
            if (settings.markSymbolicLink) {
                stat.isSymbolicLink = () => true;
            }
            callSuccessCallback(callback, stat);
        });
    });
}
exports.read = read;
function callFailureCallback(callback, error) {
    callback(error);
}
function callSuccessCallback(callback, result) {
    callback(null, result);
}


/***/ }),

/***/ 6544:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.read = void 0;
function read(path, settings) {
    const lstat = settings.fs.lstatSync(path);
    if (!lstat.isSymbolicLink() || !settings.followSymbolicLink) {
        return lstat;
    }
    try {
        const stat = settings.fs.statSync(path);
        if (settings.markSymbolicLink) {
            stat.isSymbolicLink = () => true;
        }
        return stat;
    }
    catch (error) {
        if (!settings.throwErrorOnBrokenSymbolicLink) {
            return lstat;
        }
        throw error;
    }
}
exports.read = read;


/***/ }),

/***/ 4853:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const fs = __nccwpck_require__(4368);
class Settings {
    constructor(_options = {}) {
        this._options = _options;
        this.followSymbolicLink = this._getValue(this._options.followSymbolicLink, true);
        this.fs = fs.createFileSystemAdapter(this._options.fs);
        this.markSymbolicLink = this._getValue(this._options.markSymbolicLink, false);
        this.throwErrorOnBrokenSymbolicLink = this._getValue(this._options.throwErrorOnBrokenSymbolicLink, true);
    }
    _getValue(option, value) {
        return option !== null && option !== void 0 ? option : value;
    }
}
exports["default"] = Settings;


/***/ }),

/***/ 9337:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.Settings = exports.walkStream = exports.walkSync = exports.walk = void 0;
const async_1 = __nccwpck_require__(1936);
const stream_1 = __nccwpck_require__(8986);
const sync_1 = __nccwpck_require__(8769);
const settings_1 = __nccwpck_require__(244);
exports.Settings = settings_1.default;
function walk(directory, optionsOrSettingsOrCallback, callback) {
    if (typeof optionsOrSettingsOrCallback === 'function') {
        new async_1.default(directory, getSettings()).read(optionsOrSettingsOrCallback);
        return;
    }
    new async_1.default(directory, getSettings(optionsOrSettingsOrCallback)).read(callback);
}
exports.walk = walk;
function walkSync(directory, optionsOrSettings) {
    const settings = getSettings(optionsOrSettings);
    const provider = new sync_1.default(directory, settings);
    return provider.read();
}
exports.walkSync = walkSync;
function walkStream(directory, optionsOrSettings) {
    const settings = getSettings(optionsOrSettings);
    const provider = new stream_1.default(directory, settings);
    return provider.read();
}
exports.walkStream = walkStream;
function getSettings(settingsOrOptions = {}) {
    if (settingsOrOptions instanceof settings_1.default) {
        return settingsOrOptions;
    }
    return new settings_1.default(settingsOrOptions);
}


/***/ }),

/***/ 1936:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const async_1 = __nccwpck_require__(1906);
class AsyncProvider {
    constructor(_root, _settings) {
        this._root = _root;
        this._settings = _settings;
        this._reader = new async_1.default(this._root, this._settings);
        this._storage = [];
    }
    read(callback) {
        this._reader.onError((error) => {
            callFailureCallback(callback, error);
        });
        this._reader.onEntry((entry) => {
            this._storage.push(entry);
        });
        this._reader.onEnd(() => {
            callSuccessCallback(callback, this._storage);
        });
        this._reader.read();
    }
}
exports["default"] = AsyncProvider;
function callFailureCallback(callback, error) {
    callback(error);
}
function callSuccessCallback(callback, entries) {
    callback(null, entries);
}


/***/ }),

/***/ 8986:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const stream_1 = __nccwpck_require__(2203);
const async_1 = __nccwpck_require__(1906);
class StreamProvider {
    constructor(_root, _settings) {
        this._root = _root;
        this._settings = _settings;
        this._reader = new async_1.default(this._root, this._settings);
        this._stream = new stream_1.Readable({
            objectMode: true,
            read: () => { },
            destroy: () => {
                if (!this._reader.isDestroyed) {
                    this._reader.destroy();
                }
            }
        });
    }
    read() {
        this._reader.onError((error) => {
            this._stream.emit('error', error);
        });
        this._reader.onEntry((entry) => {
            this._stream.push(entry);
        });
        this._reader.onEnd(() => {
            this._stream.push(null);
        });
        this._reader.read();
        return this._stream;
    }
}
exports["default"] = StreamProvider;


/***/ }),

/***/ 8769:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const sync_1 = __nccwpck_require__(3431);
class SyncProvider {
    constructor(_root, _settings) {
        this._root = _root;
        this._settings = _settings;
        this._reader = new sync_1.default(this._root, this._settings);
    }
    read() {
        return this._reader.read();
    }
}
exports["default"] = SyncProvider;


/***/ }),

/***/ 1906:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const events_1 = __nccwpck_require__(4434);
const fsScandir = __nccwpck_require__(7198);
const fastq = __nccwpck_require__(3281);
const common = __nccwpck_require__(4449);
const reader_1 = __nccwpck_require__(5903);
class AsyncReader extends reader_1.default {
    constructor(_root, _settings) {
        super(_root, _settings);
        this._settings = _settings;
        this._scandir = fsScandir.scandir;
        this._emitter = new events_1.EventEmitter();
        this._queue = fastq(this._worker.bind(this), this._settings.concurrency);
        this._isFatalError = false;
        this._isDestroyed = false;
        this._queue.drain = () => {
            if (!this._isFatalError) {
                this._emitter.emit('end');
            }
        };
    }
    read() {
        this._isFatalError = false;
        this._isDestroyed = false;
        setImmediate(() => {
            this._pushToQueue(this._root, this._settings.basePath);
        });
        return this._emitter;
    }
    get isDestroyed() {
        return this._isDestroyed;
    }
    destroy() {
        if (this._isDestroyed) {
            throw new Error('The reader is already destroyed');
        }
        this._isDestroyed = true;
        this._queue.killAndDrain();
    }
    onEntry(callback) {
        this._emitter.on('entry', callback);
    }
    onError(callback) {
        this._emitter.once('error', callback);
    }
    onEnd(callback) {
        this._emitter.once('end', callback);
    }
    _pushToQueue(directory, base) {
        const queueItem = { directory, base };
        this._queue.push(queueItem, (error) => {
            if (error !== null) {
                this._handleError(error);
            }
        });
    }
    _worker(item, done) {
        this._scandir(item.directory, this._settings.fsScandirSettings, (error, entries) => {
            if (error !== null) {
                done(error, undefined);
                return;
            }
            for (const entry of entries) {
                this._handleEntry(entry, item.base);
            }
            done(null, undefined);
        });
    }
    _handleError(error) {
        if (this._isDestroyed || !common.isFatalError(this._settings, error)) {
            return;
        }
        this._isFatalError = true;
        this._isDestroyed = true;
        this._emitter.emit('error', error);
    }
    _handleEntry(entry, base) {
        if (this._isDestroyed || this._isFatalError) {
            return;
        }
        const fullpath = entry.path;
        if (base !== undefined) {
            entry.path = common.joinPathSegments(base, entry.name, this._settings.pathSegmentSeparator);
        }
        if (common.isAppliedFilter(this._settings.entryFilter, entry)) {
            this._emitEntry(entry);
        }
        if (entry.dirent.isDirectory() && common.isAppliedFilter(this._settings.deepFilter, entry)) {
            this._pushToQueue(fullpath, base === undefined ? undefined : entry.path);
        }
    }
    _emitEntry(entry) {
        this._emitter.emit('entry', entry);
    }
}
exports["default"] = AsyncReader;


/***/ }),

/***/ 4449:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.joinPathSegments = exports.replacePathSegmentSeparator = exports.isAppliedFilter = exports.isFatalError = void 0;
function isFatalError(settings, error) {
    if (settings.errorFilter === null) {
        return true;
    }
    return !settings.errorFilter(error);
}
exports.isFatalError = isFatalError;
function isAppliedFilter(filter, value) {
    return filter === null || filter(value);
}
exports.isAppliedFilter = isAppliedFilter;
function replacePathSegmentSeparator(filepath, separator) {
    return filepath.split(/[/\\]/).join(separator);
}
exports.replacePathSegmentSeparator = replacePathSegmentSeparator;
function joinPathSegments(a, b, separator) {
    if (a === '') {
        return b;
    }
    /**
     * The correct handling of cases when the first segment is a root (`/`, `C:/`) or UNC path (`//?/C:/`).
     */
    if (a.endsWith(separator)) {
        return a + b;
    }
    return a + separator + b;
}
exports.joinPathSegments = joinPathSegments;


/***/ }),

/***/ 5903:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const common = __nccwpck_require__(4449);
class Reader {
    constructor(_root, _settings) {
        this._root = _root;
        this._settings = _settings;
        this._root = common.replacePathSegmentSeparator(_root, _settings.pathSegmentSeparator);
    }
}
exports["default"] = Reader;


/***/ }),

/***/ 3431:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const fsScandir = __nccwpck_require__(7198);
const common = __nccwpck_require__(4449);
const reader_1 = __nccwpck_require__(5903);
class SyncReader extends reader_1.default {
    constructor() {
        super(...arguments);
        this._scandir = fsScandir.scandirSync;
        this._storage = [];
        this._queue = new Set();
    }
    read() {
        this._pushToQueue(this._root, this._settings.basePath);
        this._handleQueue();
        return this._storage;
    }
    _pushToQueue(directory, base) {
        this._queue.add({ directory, base });
    }
    _handleQueue() {
        for (const item of this._queue.values()) {
            this._handleDirectory(item.directory, item.base);
        }
    }
    _handleDirectory(directory, base) {
        try {
            const entries = this._scandir(directory, this._settings.fsScandirSettings);
            for (const entry of entries) {
                this._handleEntry(entry, base);
            }
        }
        catch (error) {
            this._handleError(error);
        }
    }
    _handleError(error) {
        if (!common.isFatalError(this._settings, error)) {
            return;
        }
        throw error;
    }
    _handleEntry(entry, base) {
        const fullpath = entry.path;
        if (base !== undefined) {
            entry.path = common.joinPathSegments(base, entry.name, this._settings.pathSegmentSeparator);
        }
        if (common.isAppliedFilter(this._settings.entryFilter, entry)) {
            this._pushToStorage(entry);
        }
        if (entry.dirent.isDirectory() && common.isAppliedFilter(this._settings.deepFilter, entry)) {
            this._pushToQueue(fullpath, base === undefined ? undefined : entry.path);
        }
    }
    _pushToStorage(entry) {
        this._storage.push(entry);
    }
}
exports["default"] = SyncReader;


/***/ }),

/***/ 244:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const path = __nccwpck_require__(6928);
const fsScandir = __nccwpck_require__(7198);
class Settings {
    constructor(_options = {}) {
        this._options = _options;
        this.basePath = this._getValue(this._options.basePath, undefined);
        this.concurrency = this._getValue(this._options.concurrency, Number.POSITIVE_INFINITY);
        this.deepFilter = this._getValue(this._options.deepFilter, null);
        this.entryFilter = this._getValue(this._options.entryFilter, null);
        this.errorFilter = this._getValue(this._options.errorFilter, null);
        this.pathSegmentSeparator = this._getValue(this._options.pathSegmentSeparator, path.sep);
        this.fsScandirSettings = new fsScandir.Settings({
            followSymbolicLinks: this._options.followSymbolicLinks,
            fs: this._options.fs,
            pathSegmentSeparator: this._options.pathSegmentSeparator,
            stats: this._options.stats,
            throwErrorOnBrokenSymbolicLink: this._options.throwErrorOnBrokenSymbolicLink
        });
    }
    _getValue(option, value) {
        return option !== null && option !== void 0 ? option : value;
    }
}
exports["default"] = Settings;


/***/ }),

/***/ 748:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const stringify = __nccwpck_require__(3317);
const compile = __nccwpck_require__(1113);
const expand = __nccwpck_require__(5290);
const parse = __nccwpck_require__(507);

/**
 * Expand the given pattern or create a regex-compatible string.
 *
 * ```js
 * const braces = require('braces');
 * console.log(braces('{a,b,c}', { compile: true })); //=> ['(a|b|c)']
 * console.log(braces('{a,b,c}')); //=> ['a', 'b', 'c']
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {String}
 * @api public
 */

const braces = (input, options = {}) => {
  let output = [];

  if (Array.isArray(input)) {
    for (const pattern of input) {
      const result = braces.create(pattern, options);
      if (Array.isArray(result)) {
        output.push(...result);
      } else {
        output.push(result);
      }
    }
  } else {
    output = [].concat(braces.create(input, options));
  }

  if (options && options.expand === true && options.nodupes === true) {
    output = [...new Set(output)];
  }
  return output;
};

/**
 * Parse the given `str` with the given `options`.
 *
 * ```js
 * // braces.parse(pattern, [, options]);
 * const ast = braces.parse('a/{b,c}/d');
 * console.log(ast);
 * ```
 * @param {String} pattern Brace pattern to parse
 * @param {Object} options
 * @return {Object} Returns an AST
 * @api public
 */

braces.parse = (input, options = {}) => parse(input, options);

/**
 * Creates a braces string from an AST, or an AST node.
 *
 * ```js
 * const braces = require('braces');
 * let ast = braces.parse('foo/{a,b}/bar');
 * console.log(stringify(ast.nodes[2])); //=> '{a,b}'
 * ```
 * @param {String} `input` Brace pattern or AST.
 * @param {Object} `options`
 * @return {Array} Returns an array of expanded values.
 * @api public
 */

braces.stringify = (input, options = {}) => {
  if (typeof input === 'string') {
    return stringify(braces.parse(input, options), options);
  }
  return stringify(input, options);
};

/**
 * Compiles a brace pattern into a regex-compatible, optimized string.
 * This method is called by the main [braces](#braces) function by default.
 *
 * ```js
 * const braces = require('braces');
 * console.log(braces.compile('a/{b,c}/d'));
 * //=> ['a/(b|c)/d']
 * ```
 * @param {String} `input` Brace pattern or AST.
 * @param {Object} `options`
 * @return {Array} Returns an array of expanded values.
 * @api public
 */

braces.compile = (input, options = {}) => {
  if (typeof input === 'string') {
    input = braces.parse(input, options);
  }
  return compile(input, options);
};

/**
 * Expands a brace pattern into an array. This method is called by the
 * main [braces](#braces) function when `options.expand` is true. Before
 * using this method it's recommended that you read the [performance notes](#performance))
 * and advantages of using [.compile](#compile) instead.
 *
 * ```js
 * const braces = require('braces');
 * console.log(braces.expand('a/{b,c}/d'));
 * //=> ['a/b/d', 'a/c/d'];
 * ```
 * @param {String} `pattern` Brace pattern
 * @param {Object} `options`
 * @return {Array} Returns an array of expanded values.
 * @api public
 */

braces.expand = (input, options = {}) => {
  if (typeof input === 'string') {
    input = braces.parse(input, options);
  }

  let result = expand(input, options);

  // filter out empty strings if specified
  if (options.noempty === true) {
    result = result.filter(Boolean);
  }

  // filter out duplicates if specified
  if (options.nodupes === true) {
    result = [...new Set(result)];
  }

  return result;
};

/**
 * Processes a brace pattern and returns either an expanded array
 * (if `options.expand` is true), a highly optimized regex-compatible string.
 * This method is called by the main [braces](#braces) function.
 *
 * ```js
 * const braces = require('braces');
 * console.log(braces.create('user-{200..300}/project-{a,b,c}-{1..10}'))
 * //=> 'user-(20[0-9]|2[1-9][0-9]|300)/project-(a|b|c)-([1-9]|10)'
 * ```
 * @param {String} `pattern` Brace pattern
 * @param {Object} `options`
 * @return {Array} Returns an array of expanded values.
 * @api public
 */

braces.create = (input, options = {}) => {
  if (input === '' || input.length < 3) {
    return [input];
  }

  return options.expand !== true
    ? braces.compile(input, options)
    : braces.expand(input, options);
};

/**
 * Expose "braces"
 */

module.exports = braces;


/***/ }),

/***/ 1113:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const fill = __nccwpck_require__(877);
const utils = __nccwpck_require__(2257);

const compile = (ast, options = {}) => {
  const walk = (node, parent = {}) => {
    const invalidBlock = utils.isInvalidBrace(parent);
    const invalidNode = node.invalid === true && options.escapeInvalid === true;
    const invalid = invalidBlock === true || invalidNode === true;
    const prefix = options.escapeInvalid === true ? '\\' : '';
    let output = '';

    if (node.isOpen === true) {
      return prefix + node.value;
    }

    if (node.isClose === true) {
      console.log('node.isClose', prefix, node.value);
      return prefix + node.value;
    }

    if (node.type === 'open') {
      return invalid ? prefix + node.value : '(';
    }

    if (node.type === 'close') {
      return invalid ? prefix + node.value : ')';
    }

    if (node.type === 'comma') {
      return node.prev.type === 'comma' ? '' : invalid ? node.value : '|';
    }

    if (node.value) {
      return node.value;
    }

    if (node.nodes && node.ranges > 0) {
      const args = utils.reduce(node.nodes);
      const range = fill(...args, { ...options, wrap: false, toRegex: true, strictZeros: true });

      if (range.length !== 0) {
        return args.length > 1 && range.length > 1 ? `(${range})` : range;
      }
    }

    if (node.nodes) {
      for (const child of node.nodes) {
        output += walk(child, node);
      }
    }

    return output;
  };

  return walk(ast);
};

module.exports = compile;


/***/ }),

/***/ 2477:
/***/ ((module) => {



module.exports = {
  MAX_LENGTH: 10000,

  // Digits
  CHAR_0: '0', /* 0 */
  CHAR_9: '9', /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 'A', /* A */
  CHAR_LOWERCASE_A: 'a', /* a */
  CHAR_UPPERCASE_Z: 'Z', /* Z */
  CHAR_LOWERCASE_Z: 'z', /* z */

  CHAR_LEFT_PARENTHESES: '(', /* ( */
  CHAR_RIGHT_PARENTHESES: ')', /* ) */

  CHAR_ASTERISK: '*', /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: '&', /* & */
  CHAR_AT: '@', /* @ */
  CHAR_BACKSLASH: '\\', /* \ */
  CHAR_BACKTICK: '`', /* ` */
  CHAR_CARRIAGE_RETURN: '\r', /* \r */
  CHAR_CIRCUMFLEX_ACCENT: '^', /* ^ */
  CHAR_COLON: ':', /* : */
  CHAR_COMMA: ',', /* , */
  CHAR_DOLLAR: '$', /* . */
  CHAR_DOT: '.', /* . */
  CHAR_DOUBLE_QUOTE: '"', /* " */
  CHAR_EQUAL: '=', /* = */
  CHAR_EXCLAMATION_MARK: '!', /* ! */
  CHAR_FORM_FEED: '\f', /* \f */
  CHAR_FORWARD_SLASH: '/', /* / */
  CHAR_HASH: '#', /* # */
  CHAR_HYPHEN_MINUS: '-', /* - */
  CHAR_LEFT_ANGLE_BRACKET: '<', /* < */
  CHAR_LEFT_CURLY_BRACE: '{', /* { */
  CHAR_LEFT_SQUARE_BRACKET: '[', /* [ */
  CHAR_LINE_FEED: '\n', /* \n */
  CHAR_NO_BREAK_SPACE: '\u00A0', /* \u00A0 */
  CHAR_PERCENT: '%', /* % */
  CHAR_PLUS: '+', /* + */
  CHAR_QUESTION_MARK: '?', /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: '>', /* > */
  CHAR_RIGHT_CURLY_BRACE: '}', /* } */
  CHAR_RIGHT_SQUARE_BRACKET: ']', /* ] */
  CHAR_SEMICOLON: ';', /* ; */
  CHAR_SINGLE_QUOTE: '\'', /* ' */
  CHAR_SPACE: ' ', /*   */
  CHAR_TAB: '\t', /* \t */
  CHAR_UNDERSCORE: '_', /* _ */
  CHAR_VERTICAL_LINE: '|', /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: '\uFEFF' /* \uFEFF */
};


/***/ }),

/***/ 5290:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const fill = __nccwpck_require__(877);
const stringify = __nccwpck_require__(3317);
const utils = __nccwpck_require__(2257);

const append = (queue = '', stash = '', enclose = false) => {
  const result = [];

  queue = [].concat(queue);
  stash = [].concat(stash);

  if (!stash.length) return queue;
  if (!queue.length) {
    return enclose ? utils.flatten(stash).map(ele => `{${ele}}`) : stash;
  }

  for (const item of queue) {
    if (Array.isArray(item)) {
      for (const value of item) {
        result.push(append(value, stash, enclose));
      }
    } else {
      for (let ele of stash) {
        if (enclose === true && typeof ele === 'string') ele = `{${ele}}`;
        result.push(Array.isArray(ele) ? append(item, ele, enclose) : item + ele);
      }
    }
  }
  return utils.flatten(result);
};

const expand = (ast, options = {}) => {
  const rangeLimit = options.rangeLimit === undefined ? 1000 : options.rangeLimit;

  const walk = (node, parent = {}) => {
    node.queue = [];

    let p = parent;
    let q = parent.queue;

    while (p.type !== 'brace' && p.type !== 'root' && p.parent) {
      p = p.parent;
      q = p.queue;
    }

    if (node.invalid || node.dollar) {
      q.push(append(q.pop(), stringify(node, options)));
      return;
    }

    if (node.type === 'brace' && node.invalid !== true && node.nodes.length === 2) {
      q.push(append(q.pop(), ['{}']));
      return;
    }

    if (node.nodes && node.ranges > 0) {
      const args = utils.reduce(node.nodes);

      if (utils.exceedsLimit(...args, options.step, rangeLimit)) {
        throw new RangeError('expanded array length exceeds range limit. Use options.rangeLimit to increase or disable the limit.');
      }

      let range = fill(...args, options);
      if (range.length === 0) {
        range = stringify(node, options);
      }

      q.push(append(q.pop(), range));
      node.nodes = [];
      return;
    }

    const enclose = utils.encloseBrace(node);
    let queue = node.queue;
    let block = node;

    while (block.type !== 'brace' && block.type !== 'root' && block.parent) {
      block = block.parent;
      queue = block.queue;
    }

    for (let i = 0; i < node.nodes.length; i++) {
      const child = node.nodes[i];

      if (child.type === 'comma' && node.type === 'brace') {
        if (i === 1) queue.push('');
        queue.push('');
        continue;
      }

      if (child.type === 'close') {
        q.push(append(q.pop(), queue, enclose));
        continue;
      }

      if (child.value && child.type !== 'open') {
        queue.push(append(queue.pop(), child.value));
        continue;
      }

      if (child.nodes) {
        walk(child, node);
      }
    }

    return queue;
  };

  return utils.flatten(walk(ast));
};

module.exports = expand;


/***/ }),

/***/ 507:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const stringify = __nccwpck_require__(3317);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  CHAR_BACKSLASH, /* \ */
  CHAR_BACKTICK, /* ` */
  CHAR_COMMA, /* , */
  CHAR_DOT, /* . */
  CHAR_LEFT_PARENTHESES, /* ( */
  CHAR_RIGHT_PARENTHESES, /* ) */
  CHAR_LEFT_CURLY_BRACE, /* { */
  CHAR_RIGHT_CURLY_BRACE, /* } */
  CHAR_LEFT_SQUARE_BRACKET, /* [ */
  CHAR_RIGHT_SQUARE_BRACKET, /* ] */
  CHAR_DOUBLE_QUOTE, /* " */
  CHAR_SINGLE_QUOTE, /* ' */
  CHAR_NO_BREAK_SPACE,
  CHAR_ZERO_WIDTH_NOBREAK_SPACE
} = __nccwpck_require__(2477);

/**
 * parse
 */

const parse = (input, options = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  const opts = options || {};
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  if (input.length > max) {
    throw new SyntaxError(`Input length (${input.length}), exceeds max characters (${max})`);
  }

  const ast = { type: 'root', input, nodes: [] };
  const stack = [ast];
  let block = ast;
  let prev = ast;
  let brackets = 0;
  const length = input.length;
  let index = 0;
  let depth = 0;
  let value;

  /**
   * Helpers
   */

  const advance = () => input[index++];
  const push = node => {
    if (node.type === 'text' && prev.type === 'dot') {
      prev.type = 'text';
    }

    if (prev && prev.type === 'text' && node.type === 'text') {
      prev.value += node.value;
      return;
    }

    block.nodes.push(node);
    node.parent = block;
    node.prev = prev;
    prev = node;
    return node;
  };

  push({ type: 'bos' });

  while (index < length) {
    block = stack[stack.length - 1];
    value = advance();

    /**
     * Invalid chars
     */

    if (value === CHAR_ZERO_WIDTH_NOBREAK_SPACE || value === CHAR_NO_BREAK_SPACE) {
      continue;
    }

    /**
     * Escaped chars
     */

    if (value === CHAR_BACKSLASH) {
      push({ type: 'text', value: (options.keepEscaping ? value : '') + advance() });
      continue;
    }

    /**
     * Right square bracket (literal): ']'
     */

    if (value === CHAR_RIGHT_SQUARE_BRACKET) {
      push({ type: 'text', value: '\\' + value });
      continue;
    }

    /**
     * Left square bracket: '['
     */

    if (value === CHAR_LEFT_SQUARE_BRACKET) {
      brackets++;

      let next;

      while (index < length && (next = advance())) {
        value += next;

        if (next === CHAR_LEFT_SQUARE_BRACKET) {
          brackets++;
          continue;
        }

        if (next === CHAR_BACKSLASH) {
          value += advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          brackets--;

          if (brackets === 0) {
            break;
          }
        }
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Parentheses
     */

    if (value === CHAR_LEFT_PARENTHESES) {
      block = push({ type: 'paren', nodes: [] });
      stack.push(block);
      push({ type: 'text', value });
      continue;
    }

    if (value === CHAR_RIGHT_PARENTHESES) {
      if (block.type !== 'paren') {
        push({ type: 'text', value });
        continue;
      }
      block = stack.pop();
      push({ type: 'text', value });
      block = stack[stack.length - 1];
      continue;
    }

    /**
     * Quotes: '|"|`
     */

    if (value === CHAR_DOUBLE_QUOTE || value === CHAR_SINGLE_QUOTE || value === CHAR_BACKTICK) {
      const open = value;
      let next;

      if (options.keepQuotes !== true) {
        value = '';
      }

      while (index < length && (next = advance())) {
        if (next === CHAR_BACKSLASH) {
          value += next + advance();
          continue;
        }

        if (next === open) {
          if (options.keepQuotes === true) value += next;
          break;
        }

        value += next;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Left curly brace: '{'
     */

    if (value === CHAR_LEFT_CURLY_BRACE) {
      depth++;

      const dollar = prev.value && prev.value.slice(-1) === '$' || block.dollar === true;
      const brace = {
        type: 'brace',
        open: true,
        close: false,
        dollar,
        depth,
        commas: 0,
        ranges: 0,
        nodes: []
      };

      block = push(brace);
      stack.push(block);
      push({ type: 'open', value });
      continue;
    }

    /**
     * Right curly brace: '}'
     */

    if (value === CHAR_RIGHT_CURLY_BRACE) {
      if (block.type !== 'brace') {
        push({ type: 'text', value });
        continue;
      }

      const type = 'close';
      block = stack.pop();
      block.close = true;

      push({ type, value });
      depth--;

      block = stack[stack.length - 1];
      continue;
    }

    /**
     * Comma: ','
     */

    if (value === CHAR_COMMA && depth > 0) {
      if (block.ranges > 0) {
        block.ranges = 0;
        const open = block.nodes.shift();
        block.nodes = [open, { type: 'text', value: stringify(block) }];
      }

      push({ type: 'comma', value });
      block.commas++;
      continue;
    }

    /**
     * Dot: '.'
     */

    if (value === CHAR_DOT && depth > 0 && block.commas === 0) {
      const siblings = block.nodes;

      if (depth === 0 || siblings.length === 0) {
        push({ type: 'text', value });
        continue;
      }

      if (prev.type === 'dot') {
        block.range = [];
        prev.value += value;
        prev.type = 'range';

        if (block.nodes.length !== 3 && block.nodes.length !== 5) {
          block.invalid = true;
          block.ranges = 0;
          prev.type = 'text';
          continue;
        }

        block.ranges++;
        block.args = [];
        continue;
      }

      if (prev.type === 'range') {
        siblings.pop();

        const before = siblings[siblings.length - 1];
        before.value += prev.value + value;
        prev = before;
        block.ranges--;
        continue;
      }

      push({ type: 'dot', value });
      continue;
    }

    /**
     * Text
     */

    push({ type: 'text', value });
  }

  // Mark imbalanced braces and brackets as invalid
  do {
    block = stack.pop();

    if (block.type !== 'root') {
      block.nodes.forEach(node => {
        if (!node.nodes) {
          if (node.type === 'open') node.isOpen = true;
          if (node.type === 'close') node.isClose = true;
          if (!node.nodes) node.type = 'text';
          node.invalid = true;
        }
      });

      // get the location of the block on parent.nodes (block's siblings)
      const parent = stack[stack.length - 1];
      const index = parent.nodes.indexOf(block);
      // replace the (invalid) block with it's nodes
      parent.nodes.splice(index, 1, ...block.nodes);
    }
  } while (stack.length > 0);

  push({ type: 'eos' });
  return ast;
};

module.exports = parse;


/***/ }),

/***/ 3317:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(2257);

module.exports = (ast, options = {}) => {
  const stringify = (node, parent = {}) => {
    const invalidBlock = options.escapeInvalid && utils.isInvalidBrace(parent);
    const invalidNode = node.invalid === true && options.escapeInvalid === true;
    let output = '';

    if (node.value) {
      if ((invalidBlock || invalidNode) && utils.isOpenOrClose(node)) {
        return '\\' + node.value;
      }
      return node.value;
    }

    if (node.value) {
      return node.value;
    }

    if (node.nodes) {
      for (const child of node.nodes) {
        output += stringify(child);
      }
    }
    return output;
  };

  return stringify(ast);
};



/***/ }),

/***/ 2257:
/***/ ((__unused_webpack_module, exports) => {



exports.isInteger = num => {
  if (typeof num === 'number') {
    return Number.isInteger(num);
  }
  if (typeof num === 'string' && num.trim() !== '') {
    return Number.isInteger(Number(num));
  }
  return false;
};

/**
 * Find a node of the given type
 */

exports.find = (node, type) => node.nodes.find(node => node.type === type);

/**
 * Find a node of the given type
 */

exports.exceedsLimit = (min, max, step = 1, limit) => {
  if (limit === false) return false;
  if (!exports.isInteger(min) || !exports.isInteger(max)) return false;
  return ((Number(max) - Number(min)) / Number(step)) >= limit;
};

/**
 * Escape the given node with '\\' before node.value
 */

exports.escapeNode = (block, n = 0, type) => {
  const node = block.nodes[n];
  if (!node) return;

  if ((type && node.type === type) || node.type === 'open' || node.type === 'close') {
    if (node.escaped !== true) {
      node.value = '\\' + node.value;
      node.escaped = true;
    }
  }
};

/**
 * Returns true if the given brace node should be enclosed in literal braces
 */

exports.encloseBrace = node => {
  if (node.type !== 'brace') return false;
  if ((node.commas >> 0 + node.ranges >> 0) === 0) {
    node.invalid = true;
    return true;
  }
  return false;
};

/**
 * Returns true if a brace node is invalid.
 */

exports.isInvalidBrace = block => {
  if (block.type !== 'brace') return false;
  if (block.invalid === true || block.dollar) return true;
  if ((block.commas >> 0 + block.ranges >> 0) === 0) {
    block.invalid = true;
    return true;
  }
  if (block.open !== true || block.close !== true) {
    block.invalid = true;
    return true;
  }
  return false;
};

/**
 * Returns true if a node is an open or close node
 */

exports.isOpenOrClose = node => {
  if (node.type === 'open' || node.type === 'close') {
    return true;
  }
  return node.open === true || node.close === true;
};

/**
 * Reduce an array of text nodes.
 */

exports.reduce = nodes => nodes.reduce((acc, node) => {
  if (node.type === 'text') acc.push(node.value);
  if (node.type === 'range') node.type = 'text';
  return acc;
}, []);

/**
 * Flatten an array
 */

exports.flatten = (...args) => {
  const result = [];

  const flat = arr => {
    for (let i = 0; i < arr.length; i++) {
      const ele = arr[i];

      if (Array.isArray(ele)) {
        flat(ele);
        continue;
      }

      if (ele !== undefined) {
        result.push(ele);
      }
    }
    return result;
  };

  flat(args);
  return result;
};


/***/ }),

/***/ 8188:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



var isGlob = __nccwpck_require__(1925);
var pathPosixDirname = (__nccwpck_require__(6928).posix).dirname;
var isWin32 = (__nccwpck_require__(857).platform)() === 'win32';

var slash = '/';
var backslash = /\\/g;
var enclosure = /[\{\[].*[\}\]]$/;
var globby = /(^|[^\\])([\{\[]|\([^\)]+$)/;
var escaped = /\\([\!\*\?\|\[\]\(\)\{\}])/g;

/**
 * @param {string} str
 * @param {Object} opts
 * @param {boolean} [opts.flipBackslashes=true]
 * @returns {string}
 */
module.exports = function globParent(str, opts) {
  var options = Object.assign({ flipBackslashes: true }, opts);

  // flip windows path separators
  if (options.flipBackslashes && isWin32 && str.indexOf(slash) < 0) {
    str = str.replace(backslash, slash);
  }

  // special case for strings ending in enclosure containing path separator
  if (enclosure.test(str)) {
    str += slash;
  }

  // preserves full path in case of trailing path separator
  str += 'a';

  // remove path parts that are globby
  do {
    str = pathPosixDirname(str);
  } while (isGlob(str) || globby.test(str));

  // remove escape chars and return result
  return str.replace(escaped, '$1');
};


/***/ }),

/***/ 5648:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {


const taskManager = __nccwpck_require__(6599);
const async_1 = __nccwpck_require__(645);
const stream_1 = __nccwpck_require__(1969);
const sync_1 = __nccwpck_require__(5894);
const settings_1 = __nccwpck_require__(879);
const utils = __nccwpck_require__(6002);
async function FastGlob(source, options) {
    assertPatternsInput(source);
    const works = getWorks(source, async_1.default, options);
    const result = await Promise.all(works);
    return utils.array.flatten(result);
}
// https://github.com/typescript-eslint/typescript-eslint/issues/60
// eslint-disable-next-line no-redeclare
(function (FastGlob) {
    FastGlob.glob = FastGlob;
    FastGlob.globSync = sync;
    FastGlob.globStream = stream;
    FastGlob.async = FastGlob;
    function sync(source, options) {
        assertPatternsInput(source);
        const works = getWorks(source, sync_1.default, options);
        return utils.array.flatten(works);
    }
    FastGlob.sync = sync;
    function stream(source, options) {
        assertPatternsInput(source);
        const works = getWorks(source, stream_1.default, options);
        /**
         * The stream returned by the provider cannot work with an asynchronous iterator.
         * To support asynchronous iterators, regardless of the number of tasks, we always multiplex streams.
         * This affects performance (+25%). I don't see best solution right now.
         */
        return utils.stream.merge(works);
    }
    FastGlob.stream = stream;
    function generateTasks(source, options) {
        assertPatternsInput(source);
        const patterns = [].concat(source);
        const settings = new settings_1.default(options);
        return taskManager.generate(patterns, settings);
    }
    FastGlob.generateTasks = generateTasks;
    function isDynamicPattern(source, options) {
        assertPatternsInput(source);
        const settings = new settings_1.default(options);
        return utils.pattern.isDynamicPattern(source, settings);
    }
    FastGlob.isDynamicPattern = isDynamicPattern;
    function escapePath(source) {
        assertPatternsInput(source);
        return utils.path.escape(source);
    }
    FastGlob.escapePath = escapePath;
    function convertPathToPattern(source) {
        assertPatternsInput(source);
        return utils.path.convertPathToPattern(source);
    }
    FastGlob.convertPathToPattern = convertPathToPattern;
    let posix;
    (function (posix) {
        function escapePath(source) {
            assertPatternsInput(source);
            return utils.path.escapePosixPath(source);
        }
        posix.escapePath = escapePath;
        function convertPathToPattern(source) {
            assertPatternsInput(source);
            return utils.path.convertPosixPathToPattern(source);
        }
        posix.convertPathToPattern = convertPathToPattern;
    })(posix = FastGlob.posix || (FastGlob.posix = {}));
    let win32;
    (function (win32) {
        function escapePath(source) {
            assertPatternsInput(source);
            return utils.path.escapeWindowsPath(source);
        }
        win32.escapePath = escapePath;
        function convertPathToPattern(source) {
            assertPatternsInput(source);
            return utils.path.convertWindowsPathToPattern(source);
        }
        win32.convertPathToPattern = convertPathToPattern;
    })(win32 = FastGlob.win32 || (FastGlob.win32 = {}));
})(FastGlob || (FastGlob = {}));
function getWorks(source, _Provider, options) {
    const patterns = [].concat(source);
    const settings = new settings_1.default(options);
    const tasks = taskManager.generate(patterns, settings);
    const provider = new _Provider(settings);
    return tasks.map(provider.read, provider);
}
function assertPatternsInput(input) {
    const source = [].concat(input);
    const isValidSource = source.every((item) => utils.string.isString(item) && !utils.string.isEmpty(item));
    if (!isValidSource) {
        throw new TypeError('Patterns must be a string (non empty) or an array of strings');
    }
}
module.exports = FastGlob;


/***/ }),

/***/ 6599:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.convertPatternGroupToTask = exports.convertPatternGroupsToTasks = exports.groupPatternsByBaseDirectory = exports.getNegativePatternsAsPositive = exports.getPositivePatterns = exports.convertPatternsToTasks = exports.generate = void 0;
const utils = __nccwpck_require__(6002);
function generate(input, settings) {
    const patterns = processPatterns(input, settings);
    const ignore = processPatterns(settings.ignore, settings);
    const positivePatterns = getPositivePatterns(patterns);
    const negativePatterns = getNegativePatternsAsPositive(patterns, ignore);
    const staticPatterns = positivePatterns.filter((pattern) => utils.pattern.isStaticPattern(pattern, settings));
    const dynamicPatterns = positivePatterns.filter((pattern) => utils.pattern.isDynamicPattern(pattern, settings));
    const staticTasks = convertPatternsToTasks(staticPatterns, negativePatterns, /* dynamic */ false);
    const dynamicTasks = convertPatternsToTasks(dynamicPatterns, negativePatterns, /* dynamic */ true);
    return staticTasks.concat(dynamicTasks);
}
exports.generate = generate;
function processPatterns(input, settings) {
    let patterns = input;
    /**
     * The original pattern like `{,*,**,a/*}` can lead to problems checking the depth when matching entry
     * and some problems with the micromatch package (see fast-glob issues: #365, #394).
     *
     * To solve this problem, we expand all patterns containing brace expansion. This can lead to a slight slowdown
     * in matching in the case of a large set of patterns after expansion.
     */
    if (settings.braceExpansion) {
        patterns = utils.pattern.expandPatternsWithBraceExpansion(patterns);
    }
    /**
     * If the `baseNameMatch` option is enabled, we must add globstar to patterns, so that they can be used
     * at any nesting level.
     *
     * We do this here, because otherwise we have to complicate the filtering logic. For example, we need to change
     * the pattern in the filter before creating a regular expression. There is no need to change the patterns
     * in the application. Only on the input.
     */
    if (settings.baseNameMatch) {
        patterns = patterns.map((pattern) => pattern.includes('/') ? pattern : `**/${pattern}`);
    }
    /**
     * This method also removes duplicate slashes that may have been in the pattern or formed as a result of expansion.
     */
    return patterns.map((pattern) => utils.pattern.removeDuplicateSlashes(pattern));
}
/**
 * Returns tasks grouped by basic pattern directories.
 *
 * Patterns that can be found inside (`./`) and outside (`../`) the current directory are handled separately.
 * This is necessary because directory traversal starts at the base directory and goes deeper.
 */
function convertPatternsToTasks(positive, negative, dynamic) {
    const tasks = [];
    const patternsOutsideCurrentDirectory = utils.pattern.getPatternsOutsideCurrentDirectory(positive);
    const patternsInsideCurrentDirectory = utils.pattern.getPatternsInsideCurrentDirectory(positive);
    const outsideCurrentDirectoryGroup = groupPatternsByBaseDirectory(patternsOutsideCurrentDirectory);
    const insideCurrentDirectoryGroup = groupPatternsByBaseDirectory(patternsInsideCurrentDirectory);
    tasks.push(...convertPatternGroupsToTasks(outsideCurrentDirectoryGroup, negative, dynamic));
    /*
     * For the sake of reducing future accesses to the file system, we merge all tasks within the current directory
     * into a global task, if at least one pattern refers to the root (`.`). In this case, the global task covers the rest.
     */
    if ('.' in insideCurrentDirectoryGroup) {
        tasks.push(convertPatternGroupToTask('.', patternsInsideCurrentDirectory, negative, dynamic));
    }
    else {
        tasks.push(...convertPatternGroupsToTasks(insideCurrentDirectoryGroup, negative, dynamic));
    }
    return tasks;
}
exports.convertPatternsToTasks = convertPatternsToTasks;
function getPositivePatterns(patterns) {
    return utils.pattern.getPositivePatterns(patterns);
}
exports.getPositivePatterns = getPositivePatterns;
function getNegativePatternsAsPositive(patterns, ignore) {
    const negative = utils.pattern.getNegativePatterns(patterns).concat(ignore);
    const positive = negative.map(utils.pattern.convertToPositivePattern);
    return positive;
}
exports.getNegativePatternsAsPositive = getNegativePatternsAsPositive;
function groupPatternsByBaseDirectory(patterns) {
    const group = {};
    return patterns.reduce((collection, pattern) => {
        const base = utils.pattern.getBaseDirectory(pattern);
        if (base in collection) {
            collection[base].push(pattern);
        }
        else {
            collection[base] = [pattern];
        }
        return collection;
    }, group);
}
exports.groupPatternsByBaseDirectory = groupPatternsByBaseDirectory;
function convertPatternGroupsToTasks(positive, negative, dynamic) {
    return Object.keys(positive).map((base) => {
        return convertPatternGroupToTask(base, positive[base], negative, dynamic);
    });
}
exports.convertPatternGroupsToTasks = convertPatternGroupsToTasks;
function convertPatternGroupToTask(base, positive, negative, dynamic) {
    return {
        dynamic,
        positive,
        negative,
        base,
        patterns: [].concat(positive, negative.map(utils.pattern.convertToNegativePattern))
    };
}
exports.convertPatternGroupToTask = convertPatternGroupToTask;


/***/ }),

/***/ 645:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const async_1 = __nccwpck_require__(2907);
const provider_1 = __nccwpck_require__(7792);
class ProviderAsync extends provider_1.default {
    constructor() {
        super(...arguments);
        this._reader = new async_1.default(this._settings);
    }
    async read(task) {
        const root = this._getRootDirectory(task);
        const options = this._getReaderOptions(task);
        const entries = await this.api(root, task, options);
        return entries.map((entry) => options.transform(entry));
    }
    api(root, task, options) {
        if (task.dynamic) {
            return this._reader.dynamic(root, options);
        }
        return this._reader.static(task.patterns, options);
    }
}
exports["default"] = ProviderAsync;


/***/ }),

/***/ 3591:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
const partial_1 = __nccwpck_require__(5740);
class DeepFilter {
    constructor(_settings, _micromatchOptions) {
        this._settings = _settings;
        this._micromatchOptions = _micromatchOptions;
    }
    getFilter(basePath, positive, negative) {
        const matcher = this._getMatcher(positive);
        const negativeRe = this._getNegativePatternsRe(negative);
        return (entry) => this._filter(basePath, entry, matcher, negativeRe);
    }
    _getMatcher(patterns) {
        return new partial_1.default(patterns, this._settings, this._micromatchOptions);
    }
    _getNegativePatternsRe(patterns) {
        const affectDepthOfReadingPatterns = patterns.filter(utils.pattern.isAffectDepthOfReadingPattern);
        return utils.pattern.convertPatternsToRe(affectDepthOfReadingPatterns, this._micromatchOptions);
    }
    _filter(basePath, entry, matcher, negativeRe) {
        if (this._isSkippedByDeep(basePath, entry.path)) {
            return false;
        }
        if (this._isSkippedSymbolicLink(entry)) {
            return false;
        }
        const filepath = utils.path.removeLeadingDotSegment(entry.path);
        if (this._isSkippedByPositivePatterns(filepath, matcher)) {
            return false;
        }
        return this._isSkippedByNegativePatterns(filepath, negativeRe);
    }
    _isSkippedByDeep(basePath, entryPath) {
        /**
         * Avoid unnecessary depth calculations when it doesn't matter.
         */
        if (this._settings.deep === Infinity) {
            return false;
        }
        return this._getEntryLevel(basePath, entryPath) >= this._settings.deep;
    }
    _getEntryLevel(basePath, entryPath) {
        const entryPathDepth = entryPath.split('/').length;
        if (basePath === '') {
            return entryPathDepth;
        }
        const basePathDepth = basePath.split('/').length;
        return entryPathDepth - basePathDepth;
    }
    _isSkippedSymbolicLink(entry) {
        return !this._settings.followSymbolicLinks && entry.dirent.isSymbolicLink();
    }
    _isSkippedByPositivePatterns(entryPath, matcher) {
        return !this._settings.baseNameMatch && !matcher.match(entryPath);
    }
    _isSkippedByNegativePatterns(entryPath, patternsRe) {
        return !utils.pattern.matchAny(entryPath, patternsRe);
    }
}
exports["default"] = DeepFilter;


/***/ }),

/***/ 4285:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
class EntryFilter {
    constructor(_settings, _micromatchOptions) {
        this._settings = _settings;
        this._micromatchOptions = _micromatchOptions;
        this.index = new Map();
    }
    getFilter(positive, negative) {
        const [absoluteNegative, relativeNegative] = utils.pattern.partitionAbsoluteAndRelative(negative);
        const patterns = {
            positive: {
                all: utils.pattern.convertPatternsToRe(positive, this._micromatchOptions)
            },
            negative: {
                absolute: utils.pattern.convertPatternsToRe(absoluteNegative, Object.assign(Object.assign({}, this._micromatchOptions), { dot: true })),
                relative: utils.pattern.convertPatternsToRe(relativeNegative, Object.assign(Object.assign({}, this._micromatchOptions), { dot: true }))
            }
        };
        return (entry) => this._filter(entry, patterns);
    }
    _filter(entry, patterns) {
        const filepath = utils.path.removeLeadingDotSegment(entry.path);
        if (this._settings.unique && this._isDuplicateEntry(filepath)) {
            return false;
        }
        if (this._onlyFileFilter(entry) || this._onlyDirectoryFilter(entry)) {
            return false;
        }
        const isMatched = this._isMatchToPatternsSet(filepath, patterns, entry.dirent.isDirectory());
        if (this._settings.unique && isMatched) {
            this._createIndexRecord(filepath);
        }
        return isMatched;
    }
    _isDuplicateEntry(filepath) {
        return this.index.has(filepath);
    }
    _createIndexRecord(filepath) {
        this.index.set(filepath, undefined);
    }
    _onlyFileFilter(entry) {
        return this._settings.onlyFiles && !entry.dirent.isFile();
    }
    _onlyDirectoryFilter(entry) {
        return this._settings.onlyDirectories && !entry.dirent.isDirectory();
    }
    _isMatchToPatternsSet(filepath, patterns, isDirectory) {
        const isMatched = this._isMatchToPatterns(filepath, patterns.positive.all, isDirectory);
        if (!isMatched) {
            return false;
        }
        const isMatchedByRelativeNegative = this._isMatchToPatterns(filepath, patterns.negative.relative, isDirectory);
        if (isMatchedByRelativeNegative) {
            return false;
        }
        const isMatchedByAbsoluteNegative = this._isMatchToAbsoluteNegative(filepath, patterns.negative.absolute, isDirectory);
        if (isMatchedByAbsoluteNegative) {
            return false;
        }
        return true;
    }
    _isMatchToAbsoluteNegative(filepath, patternsRe, isDirectory) {
        if (patternsRe.length === 0) {
            return false;
        }
        const fullpath = utils.path.makeAbsolute(this._settings.cwd, filepath);
        return this._isMatchToPatterns(fullpath, patternsRe, isDirectory);
    }
    _isMatchToPatterns(filepath, patternsRe, isDirectory) {
        if (patternsRe.length === 0) {
            return false;
        }
        // Trying to match files and directories by patterns.
        const isMatched = utils.pattern.matchAny(filepath, patternsRe);
        // A pattern with a trailling slash can be used for directory matching.
        // To apply such pattern, we need to add a tralling slash to the path.
        if (!isMatched && isDirectory) {
            return utils.pattern.matchAny(filepath + '/', patternsRe);
        }
        return isMatched;
    }
}
exports["default"] = EntryFilter;


/***/ }),

/***/ 1587:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
class ErrorFilter {
    constructor(_settings) {
        this._settings = _settings;
    }
    getFilter() {
        return (error) => this._isNonFatalError(error);
    }
    _isNonFatalError(error) {
        return utils.errno.isEnoentCodeError(error) || this._settings.suppressErrors;
    }
}
exports["default"] = ErrorFilter;


/***/ }),

/***/ 7827:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
class Matcher {
    constructor(_patterns, _settings, _micromatchOptions) {
        this._patterns = _patterns;
        this._settings = _settings;
        this._micromatchOptions = _micromatchOptions;
        this._storage = [];
        this._fillStorage();
    }
    _fillStorage() {
        for (const pattern of this._patterns) {
            const segments = this._getPatternSegments(pattern);
            const sections = this._splitSegmentsIntoSections(segments);
            this._storage.push({
                complete: sections.length <= 1,
                pattern,
                segments,
                sections
            });
        }
    }
    _getPatternSegments(pattern) {
        const parts = utils.pattern.getPatternParts(pattern, this._micromatchOptions);
        return parts.map((part) => {
            const dynamic = utils.pattern.isDynamicPattern(part, this._settings);
            if (!dynamic) {
                return {
                    dynamic: false,
                    pattern: part
                };
            }
            return {
                dynamic: true,
                pattern: part,
                patternRe: utils.pattern.makeRe(part, this._micromatchOptions)
            };
        });
    }
    _splitSegmentsIntoSections(segments) {
        return utils.array.splitWhen(segments, (segment) => segment.dynamic && utils.pattern.hasGlobStar(segment.pattern));
    }
}
exports["default"] = Matcher;


/***/ }),

/***/ 5740:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const matcher_1 = __nccwpck_require__(7827);
class PartialMatcher extends matcher_1.default {
    match(filepath) {
        const parts = filepath.split('/');
        const levels = parts.length;
        const patterns = this._storage.filter((info) => !info.complete || info.segments.length > levels);
        for (const pattern of patterns) {
            const section = pattern.sections[0];
            /**
             * In this case, the pattern has a globstar and we must read all directories unconditionally,
             * but only if the level has reached the end of the first group.
             *
             * fixtures/{a,b}/**
             *  ^ true/false  ^ always true
            */
            if (!pattern.complete && levels > section.length) {
                return true;
            }
            const match = parts.every((part, index) => {
                const segment = pattern.segments[index];
                if (segment.dynamic && segment.patternRe.test(part)) {
                    return true;
                }
                if (!segment.dynamic && segment.pattern === part) {
                    return true;
                }
                return false;
            });
            if (match) {
                return true;
            }
        }
        return false;
    }
}
exports["default"] = PartialMatcher;


/***/ }),

/***/ 7792:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const path = __nccwpck_require__(6928);
const deep_1 = __nccwpck_require__(3591);
const entry_1 = __nccwpck_require__(4285);
const error_1 = __nccwpck_require__(1587);
const entry_2 = __nccwpck_require__(7094);
class Provider {
    constructor(_settings) {
        this._settings = _settings;
        this.errorFilter = new error_1.default(this._settings);
        this.entryFilter = new entry_1.default(this._settings, this._getMicromatchOptions());
        this.deepFilter = new deep_1.default(this._settings, this._getMicromatchOptions());
        this.entryTransformer = new entry_2.default(this._settings);
    }
    _getRootDirectory(task) {
        return path.resolve(this._settings.cwd, task.base);
    }
    _getReaderOptions(task) {
        const basePath = task.base === '.' ? '' : task.base;
        return {
            basePath,
            pathSegmentSeparator: '/',
            concurrency: this._settings.concurrency,
            deepFilter: this.deepFilter.getFilter(basePath, task.positive, task.negative),
            entryFilter: this.entryFilter.getFilter(task.positive, task.negative),
            errorFilter: this.errorFilter.getFilter(),
            followSymbolicLinks: this._settings.followSymbolicLinks,
            fs: this._settings.fs,
            stats: this._settings.stats,
            throwErrorOnBrokenSymbolicLink: this._settings.throwErrorOnBrokenSymbolicLink,
            transform: this.entryTransformer.getTransformer()
        };
    }
    _getMicromatchOptions() {
        return {
            dot: this._settings.dot,
            matchBase: this._settings.baseNameMatch,
            nobrace: !this._settings.braceExpansion,
            nocase: !this._settings.caseSensitiveMatch,
            noext: !this._settings.extglob,
            noglobstar: !this._settings.globstar,
            posix: true,
            strictSlashes: false
        };
    }
}
exports["default"] = Provider;


/***/ }),

/***/ 1969:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const stream_1 = __nccwpck_require__(2203);
const stream_2 = __nccwpck_require__(87);
const provider_1 = __nccwpck_require__(7792);
class ProviderStream extends provider_1.default {
    constructor() {
        super(...arguments);
        this._reader = new stream_2.default(this._settings);
    }
    read(task) {
        const root = this._getRootDirectory(task);
        const options = this._getReaderOptions(task);
        const source = this.api(root, task, options);
        const destination = new stream_1.Readable({ objectMode: true, read: () => { } });
        source
            .once('error', (error) => destination.emit('error', error))
            .on('data', (entry) => destination.emit('data', options.transform(entry)))
            .once('end', () => destination.emit('end'));
        destination
            .once('close', () => source.destroy());
        return destination;
    }
    api(root, task, options) {
        if (task.dynamic) {
            return this._reader.dynamic(root, options);
        }
        return this._reader.static(task.patterns, options);
    }
}
exports["default"] = ProviderStream;


/***/ }),

/***/ 5894:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const sync_1 = __nccwpck_require__(264);
const provider_1 = __nccwpck_require__(7792);
class ProviderSync extends provider_1.default {
    constructor() {
        super(...arguments);
        this._reader = new sync_1.default(this._settings);
    }
    read(task) {
        const root = this._getRootDirectory(task);
        const options = this._getReaderOptions(task);
        const entries = this.api(root, task, options);
        return entries.map(options.transform);
    }
    api(root, task, options) {
        if (task.dynamic) {
            return this._reader.dynamic(root, options);
        }
        return this._reader.static(task.patterns, options);
    }
}
exports["default"] = ProviderSync;


/***/ }),

/***/ 7094:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const utils = __nccwpck_require__(6002);
class EntryTransformer {
    constructor(_settings) {
        this._settings = _settings;
    }
    getTransformer() {
        return (entry) => this._transform(entry);
    }
    _transform(entry) {
        let filepath = entry.path;
        if (this._settings.absolute) {
            filepath = utils.path.makeAbsolute(this._settings.cwd, filepath);
            filepath = utils.path.unixify(filepath);
        }
        if (this._settings.markDirectories && entry.dirent.isDirectory()) {
            filepath += '/';
        }
        if (!this._settings.objectMode) {
            return filepath;
        }
        return Object.assign(Object.assign({}, entry), { path: filepath });
    }
}
exports["default"] = EntryTransformer;


/***/ }),

/***/ 2907:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const fsWalk = __nccwpck_require__(9337);
const reader_1 = __nccwpck_require__(1824);
const stream_1 = __nccwpck_require__(87);
class ReaderAsync extends reader_1.default {
    constructor() {
        super(...arguments);
        this._walkAsync = fsWalk.walk;
        this._readerStream = new stream_1.default(this._settings);
    }
    dynamic(root, options) {
        return new Promise((resolve, reject) => {
            this._walkAsync(root, options, (error, entries) => {
                if (error === null) {
                    resolve(entries);
                }
                else {
                    reject(error);
                }
            });
        });
    }
    async static(patterns, options) {
        const entries = [];
        const stream = this._readerStream.static(patterns, options);
        // After #235, replace it with an asynchronous iterator.
        return new Promise((resolve, reject) => {
            stream.once('error', reject);
            stream.on('data', (entry) => entries.push(entry));
            stream.once('end', () => resolve(entries));
        });
    }
}
exports["default"] = ReaderAsync;


/***/ }),

/***/ 1824:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const path = __nccwpck_require__(6928);
const fsStat = __nccwpck_require__(1470);
const utils = __nccwpck_require__(6002);
class Reader {
    constructor(_settings) {
        this._settings = _settings;
        this._fsStatSettings = new fsStat.Settings({
            followSymbolicLink: this._settings.followSymbolicLinks,
            fs: this._settings.fs,
            throwErrorOnBrokenSymbolicLink: this._settings.followSymbolicLinks
        });
    }
    _getFullEntryPath(filepath) {
        return path.resolve(this._settings.cwd, filepath);
    }
    _makeEntry(stats, pattern) {
        const entry = {
            name: pattern,
            path: pattern,
            dirent: utils.fs.createDirentFromStats(pattern, stats)
        };
        if (this._settings.stats) {
            entry.stats = stats;
        }
        return entry;
    }
    _isFatalError(error) {
        return !utils.errno.isEnoentCodeError(error) && !this._settings.suppressErrors;
    }
}
exports["default"] = Reader;


/***/ }),

/***/ 87:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const stream_1 = __nccwpck_require__(2203);
const fsStat = __nccwpck_require__(1470);
const fsWalk = __nccwpck_require__(9337);
const reader_1 = __nccwpck_require__(1824);
class ReaderStream extends reader_1.default {
    constructor() {
        super(...arguments);
        this._walkStream = fsWalk.walkStream;
        this._stat = fsStat.stat;
    }
    dynamic(root, options) {
        return this._walkStream(root, options);
    }
    static(patterns, options) {
        const filepaths = patterns.map(this._getFullEntryPath, this);
        const stream = new stream_1.PassThrough({ objectMode: true });
        stream._write = (index, _enc, done) => {
            return this._getEntry(filepaths[index], patterns[index], options)
                .then((entry) => {
                if (entry !== null && options.entryFilter(entry)) {
                    stream.push(entry);
                }
                if (index === filepaths.length - 1) {
                    stream.end();
                }
                done();
            })
                .catch(done);
        };
        for (let i = 0; i < filepaths.length; i++) {
            stream.write(i);
        }
        return stream;
    }
    _getEntry(filepath, pattern, options) {
        return this._getStat(filepath)
            .then((stats) => this._makeEntry(stats, pattern))
            .catch((error) => {
            if (options.errorFilter(error)) {
                return null;
            }
            throw error;
        });
    }
    _getStat(filepath) {
        return new Promise((resolve, reject) => {
            this._stat(filepath, this._fsStatSettings, (error, stats) => {
                return error === null ? resolve(stats) : reject(error);
            });
        });
    }
}
exports["default"] = ReaderStream;


/***/ }),

/***/ 264:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
const fsStat = __nccwpck_require__(1470);
const fsWalk = __nccwpck_require__(9337);
const reader_1 = __nccwpck_require__(1824);
class ReaderSync extends reader_1.default {
    constructor() {
        super(...arguments);
        this._walkSync = fsWalk.walkSync;
        this._statSync = fsStat.statSync;
    }
    dynamic(root, options) {
        return this._walkSync(root, options);
    }
    static(patterns, options) {
        const entries = [];
        for (const pattern of patterns) {
            const filepath = this._getFullEntryPath(pattern);
            const entry = this._getEntry(filepath, pattern, options);
            if (entry === null || !options.entryFilter(entry)) {
                continue;
            }
            entries.push(entry);
        }
        return entries;
    }
    _getEntry(filepath, pattern, options) {
        try {
            const stats = this._getStat(filepath);
            return this._makeEntry(stats, pattern);
        }
        catch (error) {
            if (options.errorFilter(error)) {
                return null;
            }
            throw error;
        }
    }
    _getStat(filepath) {
        return this._statSync(filepath, this._fsStatSettings);
    }
}
exports["default"] = ReaderSync;


/***/ }),

/***/ 879:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.DEFAULT_FILE_SYSTEM_ADAPTER = void 0;
const fs = __nccwpck_require__(9896);
const os = __nccwpck_require__(857);
/**
 * The `os.cpus` method can return zero. We expect the number of cores to be greater than zero.
 * https://github.com/nodejs/node/blob/7faeddf23a98c53896f8b574a6e66589e8fb1eb8/lib/os.js#L106-L107
 */
const CPU_COUNT = Math.max(os.cpus().length, 1);
exports.DEFAULT_FILE_SYSTEM_ADAPTER = {
    lstat: fs.lstat,
    lstatSync: fs.lstatSync,
    stat: fs.stat,
    statSync: fs.statSync,
    readdir: fs.readdir,
    readdirSync: fs.readdirSync
};
class Settings {
    constructor(_options = {}) {
        this._options = _options;
        this.absolute = this._getValue(this._options.absolute, false);
        this.baseNameMatch = this._getValue(this._options.baseNameMatch, false);
        this.braceExpansion = this._getValue(this._options.braceExpansion, true);
        this.caseSensitiveMatch = this._getValue(this._options.caseSensitiveMatch, true);
        this.concurrency = this._getValue(this._options.concurrency, CPU_COUNT);
        this.cwd = this._getValue(this._options.cwd, process.cwd());
        this.deep = this._getValue(this._options.deep, Infinity);
        this.dot = this._getValue(this._options.dot, false);
        this.extglob = this._getValue(this._options.extglob, true);
        this.followSymbolicLinks = this._getValue(this._options.followSymbolicLinks, true);
        this.fs = this._getFileSystemMethods(this._options.fs);
        this.globstar = this._getValue(this._options.globstar, true);
        this.ignore = this._getValue(this._options.ignore, []);
        this.markDirectories = this._getValue(this._options.markDirectories, false);
        this.objectMode = this._getValue(this._options.objectMode, false);
        this.onlyDirectories = this._getValue(this._options.onlyDirectories, false);
        this.onlyFiles = this._getValue(this._options.onlyFiles, true);
        this.stats = this._getValue(this._options.stats, false);
        this.suppressErrors = this._getValue(this._options.suppressErrors, false);
        this.throwErrorOnBrokenSymbolicLink = this._getValue(this._options.throwErrorOnBrokenSymbolicLink, false);
        this.unique = this._getValue(this._options.unique, true);
        if (this.onlyDirectories) {
            this.onlyFiles = false;
        }
        if (this.stats) {
            this.objectMode = true;
        }
        // Remove the cast to the array in the next major (#404).
        this.ignore = [].concat(this.ignore);
    }
    _getValue(option, value) {
        return option === undefined ? value : option;
    }
    _getFileSystemMethods(methods = {}) {
        return Object.assign(Object.assign({}, exports.DEFAULT_FILE_SYSTEM_ADAPTER), methods);
    }
}
exports["default"] = Settings;


/***/ }),

/***/ 5711:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.splitWhen = exports.flatten = void 0;
function flatten(items) {
    return items.reduce((collection, item) => [].concat(collection, item), []);
}
exports.flatten = flatten;
function splitWhen(items, predicate) {
    const result = [[]];
    let groupIndex = 0;
    for (const item of items) {
        if (predicate(item)) {
            groupIndex++;
            result[groupIndex] = [];
        }
        else {
            result[groupIndex].push(item);
        }
    }
    return result;
}
exports.splitWhen = splitWhen;


/***/ }),

/***/ 9718:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isEnoentCodeError = void 0;
function isEnoentCodeError(error) {
    return error.code === 'ENOENT';
}
exports.isEnoentCodeError = isEnoentCodeError;


/***/ }),

/***/ 6979:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.createDirentFromStats = void 0;
class DirentFromStats {
    constructor(name, stats) {
        this.name = name;
        this.isBlockDevice = stats.isBlockDevice.bind(stats);
        this.isCharacterDevice = stats.isCharacterDevice.bind(stats);
        this.isDirectory = stats.isDirectory.bind(stats);
        this.isFIFO = stats.isFIFO.bind(stats);
        this.isFile = stats.isFile.bind(stats);
        this.isSocket = stats.isSocket.bind(stats);
        this.isSymbolicLink = stats.isSymbolicLink.bind(stats);
    }
}
function createDirentFromStats(name, stats) {
    return new DirentFromStats(name, stats);
}
exports.createDirentFromStats = createDirentFromStats;


/***/ }),

/***/ 6002:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.string = exports.stream = exports.pattern = exports.path = exports.fs = exports.errno = exports.array = void 0;
const array = __nccwpck_require__(5711);
exports.array = array;
const errno = __nccwpck_require__(9718);
exports.errno = errno;
const fs = __nccwpck_require__(6979);
exports.fs = fs;
const path = __nccwpck_require__(9283);
exports.path = path;
const pattern = __nccwpck_require__(1304);
exports.pattern = pattern;
const stream = __nccwpck_require__(536);
exports.stream = stream;
const string = __nccwpck_require__(7641);
exports.string = string;


/***/ }),

/***/ 9283:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.convertPosixPathToPattern = exports.convertWindowsPathToPattern = exports.convertPathToPattern = exports.escapePosixPath = exports.escapeWindowsPath = exports.escape = exports.removeLeadingDotSegment = exports.makeAbsolute = exports.unixify = void 0;
const os = __nccwpck_require__(857);
const path = __nccwpck_require__(6928);
const IS_WINDOWS_PLATFORM = os.platform() === 'win32';
const LEADING_DOT_SEGMENT_CHARACTERS_COUNT = 2; // ./ or .\\
/**
 * All non-escaped special characters.
 * Posix: ()*?[]{|}, !+@ before (, ! at the beginning, \\ before non-special characters.
 * Windows: (){}[], !+@ before (, ! at the beginning.
 */
const POSIX_UNESCAPED_GLOB_SYMBOLS_RE = /(\\?)([()*?[\]{|}]|^!|[!+@](?=\()|\\(?![!()*+?@[\]{|}]))/g;
const WINDOWS_UNESCAPED_GLOB_SYMBOLS_RE = /(\\?)([()[\]{}]|^!|[!+@](?=\())/g;
/**
 * The device path (\\.\ or \\?\).
 * https://learn.microsoft.com/en-us/dotnet/standard/io/file-path-formats#dos-device-paths
 */
const DOS_DEVICE_PATH_RE = /^\\\\([.?])/;
/**
 * All backslashes except those escaping special characters.
 * Windows: !()+@{}
 * https://learn.microsoft.com/en-us/windows/win32/fileio/naming-a-file#naming-conventions
 */
const WINDOWS_BACKSLASHES_RE = /\\(?![!()+@[\]{}])/g;
/**
 * Designed to work only with simple paths: `dir\\file`.
 */
function unixify(filepath) {
    return filepath.replace(/\\/g, '/');
}
exports.unixify = unixify;
function makeAbsolute(cwd, filepath) {
    return path.resolve(cwd, filepath);
}
exports.makeAbsolute = makeAbsolute;
function removeLeadingDotSegment(entry) {
    // We do not use `startsWith` because this is 10x slower than current implementation for some cases.
    // eslint-disable-next-line @typescript-eslint/prefer-string-starts-ends-with
    if (entry.charAt(0) === '.') {
        const secondCharactery = entry.charAt(1);
        if (secondCharactery === '/' || secondCharactery === '\\') {
            return entry.slice(LEADING_DOT_SEGMENT_CHARACTERS_COUNT);
        }
    }
    return entry;
}
exports.removeLeadingDotSegment = removeLeadingDotSegment;
exports.escape = IS_WINDOWS_PLATFORM ? escapeWindowsPath : escapePosixPath;
function escapeWindowsPath(pattern) {
    return pattern.replace(WINDOWS_UNESCAPED_GLOB_SYMBOLS_RE, '\\$2');
}
exports.escapeWindowsPath = escapeWindowsPath;
function escapePosixPath(pattern) {
    return pattern.replace(POSIX_UNESCAPED_GLOB_SYMBOLS_RE, '\\$2');
}
exports.escapePosixPath = escapePosixPath;
exports.convertPathToPattern = IS_WINDOWS_PLATFORM ? convertWindowsPathToPattern : convertPosixPathToPattern;
function convertWindowsPathToPattern(filepath) {
    return escapeWindowsPath(filepath)
        .replace(DOS_DEVICE_PATH_RE, '//$1')
        .replace(WINDOWS_BACKSLASHES_RE, '/');
}
exports.convertWindowsPathToPattern = convertWindowsPathToPattern;
function convertPosixPathToPattern(filepath) {
    return escapePosixPath(filepath);
}
exports.convertPosixPathToPattern = convertPosixPathToPattern;


/***/ }),

/***/ 1304:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isAbsolute = exports.partitionAbsoluteAndRelative = exports.removeDuplicateSlashes = exports.matchAny = exports.convertPatternsToRe = exports.makeRe = exports.getPatternParts = exports.expandBraceExpansion = exports.expandPatternsWithBraceExpansion = exports.isAffectDepthOfReadingPattern = exports.endsWithSlashGlobStar = exports.hasGlobStar = exports.getBaseDirectory = exports.isPatternRelatedToParentDirectory = exports.getPatternsOutsideCurrentDirectory = exports.getPatternsInsideCurrentDirectory = exports.getPositivePatterns = exports.getNegativePatterns = exports.isPositivePattern = exports.isNegativePattern = exports.convertToNegativePattern = exports.convertToPositivePattern = exports.isDynamicPattern = exports.isStaticPattern = void 0;
const path = __nccwpck_require__(6928);
const globParent = __nccwpck_require__(8188);
const micromatch = __nccwpck_require__(8785);
const GLOBSTAR = '**';
const ESCAPE_SYMBOL = '\\';
const COMMON_GLOB_SYMBOLS_RE = /[*?]|^!/;
const REGEX_CHARACTER_CLASS_SYMBOLS_RE = /\[[^[]*]/;
const REGEX_GROUP_SYMBOLS_RE = /(?:^|[^!*+?@])\([^(]*\|[^|]*\)/;
const GLOB_EXTENSION_SYMBOLS_RE = /[!*+?@]\([^(]*\)/;
const BRACE_EXPANSION_SEPARATORS_RE = /,|\.\./;
/**
 * Matches a sequence of two or more consecutive slashes, excluding the first two slashes at the beginning of the string.
 * The latter is due to the presence of the device path at the beginning of the UNC path.
 */
const DOUBLE_SLASH_RE = /(?!^)\/{2,}/g;
function isStaticPattern(pattern, options = {}) {
    return !isDynamicPattern(pattern, options);
}
exports.isStaticPattern = isStaticPattern;
function isDynamicPattern(pattern, options = {}) {
    /**
     * A special case with an empty string is necessary for matching patterns that start with a forward slash.
     * An empty string cannot be a dynamic pattern.
     * For example, the pattern `/lib/*` will be spread into parts: '', 'lib', '*'.
     */
    if (pattern === '') {
        return false;
    }
    /**
     * When the `caseSensitiveMatch` option is disabled, all patterns must be marked as dynamic, because we cannot check
     * filepath directly (without read directory).
     */
    if (options.caseSensitiveMatch === false || pattern.includes(ESCAPE_SYMBOL)) {
        return true;
    }
    if (COMMON_GLOB_SYMBOLS_RE.test(pattern) || REGEX_CHARACTER_CLASS_SYMBOLS_RE.test(pattern) || REGEX_GROUP_SYMBOLS_RE.test(pattern)) {
        return true;
    }
    if (options.extglob !== false && GLOB_EXTENSION_SYMBOLS_RE.test(pattern)) {
        return true;
    }
    if (options.braceExpansion !== false && hasBraceExpansion(pattern)) {
        return true;
    }
    return false;
}
exports.isDynamicPattern = isDynamicPattern;
function hasBraceExpansion(pattern) {
    const openingBraceIndex = pattern.indexOf('{');
    if (openingBraceIndex === -1) {
        return false;
    }
    const closingBraceIndex = pattern.indexOf('}', openingBraceIndex + 1);
    if (closingBraceIndex === -1) {
        return false;
    }
    const braceContent = pattern.slice(openingBraceIndex, closingBraceIndex);
    return BRACE_EXPANSION_SEPARATORS_RE.test(braceContent);
}
function convertToPositivePattern(pattern) {
    return isNegativePattern(pattern) ? pattern.slice(1) : pattern;
}
exports.convertToPositivePattern = convertToPositivePattern;
function convertToNegativePattern(pattern) {
    return '!' + pattern;
}
exports.convertToNegativePattern = convertToNegativePattern;
function isNegativePattern(pattern) {
    return pattern.startsWith('!') && pattern[1] !== '(';
}
exports.isNegativePattern = isNegativePattern;
function isPositivePattern(pattern) {
    return !isNegativePattern(pattern);
}
exports.isPositivePattern = isPositivePattern;
function getNegativePatterns(patterns) {
    return patterns.filter(isNegativePattern);
}
exports.getNegativePatterns = getNegativePatterns;
function getPositivePatterns(patterns) {
    return patterns.filter(isPositivePattern);
}
exports.getPositivePatterns = getPositivePatterns;
/**
 * Returns patterns that can be applied inside the current directory.
 *
 * @example
 * // ['./*', '*', 'a/*']
 * getPatternsInsideCurrentDirectory(['./*', '*', 'a/*', '../*', './../*'])
 */
function getPatternsInsideCurrentDirectory(patterns) {
    return patterns.filter((pattern) => !isPatternRelatedToParentDirectory(pattern));
}
exports.getPatternsInsideCurrentDirectory = getPatternsInsideCurrentDirectory;
/**
 * Returns patterns to be expanded relative to (outside) the current directory.
 *
 * @example
 * // ['../*', './../*']
 * getPatternsInsideCurrentDirectory(['./*', '*', 'a/*', '../*', './../*'])
 */
function getPatternsOutsideCurrentDirectory(patterns) {
    return patterns.filter(isPatternRelatedToParentDirectory);
}
exports.getPatternsOutsideCurrentDirectory = getPatternsOutsideCurrentDirectory;
function isPatternRelatedToParentDirectory(pattern) {
    return pattern.startsWith('..') || pattern.startsWith('./..');
}
exports.isPatternRelatedToParentDirectory = isPatternRelatedToParentDirectory;
function getBaseDirectory(pattern) {
    return globParent(pattern, { flipBackslashes: false });
}
exports.getBaseDirectory = getBaseDirectory;
function hasGlobStar(pattern) {
    return pattern.includes(GLOBSTAR);
}
exports.hasGlobStar = hasGlobStar;
function endsWithSlashGlobStar(pattern) {
    return pattern.endsWith('/' + GLOBSTAR);
}
exports.endsWithSlashGlobStar = endsWithSlashGlobStar;
function isAffectDepthOfReadingPattern(pattern) {
    const basename = path.basename(pattern);
    return endsWithSlashGlobStar(pattern) || isStaticPattern(basename);
}
exports.isAffectDepthOfReadingPattern = isAffectDepthOfReadingPattern;
function expandPatternsWithBraceExpansion(patterns) {
    return patterns.reduce((collection, pattern) => {
        return collection.concat(expandBraceExpansion(pattern));
    }, []);
}
exports.expandPatternsWithBraceExpansion = expandPatternsWithBraceExpansion;
function expandBraceExpansion(pattern) {
    const patterns = micromatch.braces(pattern, { expand: true, nodupes: true, keepEscaping: true });
    /**
     * Sort the patterns by length so that the same depth patterns are processed side by side.
     * `a/{b,}/{c,}/*` – `['a///*', 'a/b//*', 'a//c/*', 'a/b/c/*']`
     */
    patterns.sort((a, b) => a.length - b.length);
    /**
     * Micromatch can return an empty string in the case of patterns like `{a,}`.
     */
    return patterns.filter((pattern) => pattern !== '');
}
exports.expandBraceExpansion = expandBraceExpansion;
function getPatternParts(pattern, options) {
    let { parts } = micromatch.scan(pattern, Object.assign(Object.assign({}, options), { parts: true }));
    /**
     * The scan method returns an empty array in some cases.
     * See micromatch/picomatch#58 for more details.
     */
    if (parts.length === 0) {
        parts = [pattern];
    }
    /**
     * The scan method does not return an empty part for the pattern with a forward slash.
     * This is another part of micromatch/picomatch#58.
     */
    if (parts[0].startsWith('/')) {
        parts[0] = parts[0].slice(1);
        parts.unshift('');
    }
    return parts;
}
exports.getPatternParts = getPatternParts;
function makeRe(pattern, options) {
    return micromatch.makeRe(pattern, options);
}
exports.makeRe = makeRe;
function convertPatternsToRe(patterns, options) {
    return patterns.map((pattern) => makeRe(pattern, options));
}
exports.convertPatternsToRe = convertPatternsToRe;
function matchAny(entry, patternsRe) {
    return patternsRe.some((patternRe) => patternRe.test(entry));
}
exports.matchAny = matchAny;
/**
 * This package only works with forward slashes as a path separator.
 * Because of this, we cannot use the standard `path.normalize` method, because on Windows platform it will use of backslashes.
 */
function removeDuplicateSlashes(pattern) {
    return pattern.replace(DOUBLE_SLASH_RE, '/');
}
exports.removeDuplicateSlashes = removeDuplicateSlashes;
function partitionAbsoluteAndRelative(patterns) {
    const absolute = [];
    const relative = [];
    for (const pattern of patterns) {
        if (isAbsolute(pattern)) {
            absolute.push(pattern);
        }
        else {
            relative.push(pattern);
        }
    }
    return [absolute, relative];
}
exports.partitionAbsoluteAndRelative = partitionAbsoluteAndRelative;
function isAbsolute(pattern) {
    return path.isAbsolute(pattern);
}
exports.isAbsolute = isAbsolute;


/***/ }),

/***/ 536:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.merge = void 0;
const merge2 = __nccwpck_require__(754);
function merge(streams) {
    const mergedStream = merge2(streams);
    streams.forEach((stream) => {
        stream.once('error', (error) => mergedStream.emit('error', error));
    });
    mergedStream.once('close', () => propagateCloseEventToSources(streams));
    mergedStream.once('end', () => propagateCloseEventToSources(streams));
    return mergedStream;
}
exports.merge = merge;
function propagateCloseEventToSources(streams) {
    streams.forEach((stream) => stream.emit('close'));
}


/***/ }),

/***/ 7641:
/***/ ((__unused_webpack_module, exports) => {


Object.defineProperty(exports, "__esModule", ({ value: true }));
exports.isEmpty = exports.isString = void 0;
function isString(input) {
    return typeof input === 'string';
}
exports.isString = isString;
function isEmpty(input) {
    return input === '';
}
exports.isEmpty = isEmpty;


/***/ }),

/***/ 1916:
/***/ ((__unused_webpack_module, exports) => {

var __webpack_unused_export__;

__webpack_unused_export__ = true;
exports.Io = __webpack_unused_export__ = void 0;
var peq = new Uint32Array(0x10000);
var myers_32 = function (a, b) {
    var n = a.length;
    var m = b.length;
    var lst = 1 << (n - 1);
    var pv = -1;
    var mv = 0;
    var sc = n;
    var i = n;
    while (i--) {
        peq[a.charCodeAt(i)] |= 1 << i;
    }
    for (i = 0; i < m; i++) {
        var eq = peq[b.charCodeAt(i)];
        var xv = eq | mv;
        eq |= ((eq & pv) + pv) ^ pv;
        mv |= ~(eq | pv);
        pv &= eq;
        if (mv & lst) {
            sc++;
        }
        if (pv & lst) {
            sc--;
        }
        mv = (mv << 1) | 1;
        pv = (pv << 1) | ~(xv | mv);
        mv &= xv;
    }
    i = n;
    while (i--) {
        peq[a.charCodeAt(i)] = 0;
    }
    return sc;
};
var myers_x = function (b, a) {
    var n = a.length;
    var m = b.length;
    var mhc = [];
    var phc = [];
    var hsize = Math.ceil(n / 32);
    var vsize = Math.ceil(m / 32);
    for (var i = 0; i < hsize; i++) {
        phc[i] = -1;
        mhc[i] = 0;
    }
    var j = 0;
    for (; j < vsize - 1; j++) {
        var mv_1 = 0;
        var pv_1 = -1;
        var start_1 = j * 32;
        var vlen_1 = Math.min(32, m) + start_1;
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] |= 1 << k;
        }
        for (var i = 0; i < n; i++) {
            var eq = peq[a.charCodeAt(i)];
            var pb = (phc[(i / 32) | 0] >>> i) & 1;
            var mb = (mhc[(i / 32) | 0] >>> i) & 1;
            var xv = eq | mv_1;
            var xh = ((((eq | mb) & pv_1) + pv_1) ^ pv_1) | eq | mb;
            var ph = mv_1 | ~(xh | pv_1);
            var mh = pv_1 & xh;
            if ((ph >>> 31) ^ pb) {
                phc[(i / 32) | 0] ^= 1 << i;
            }
            if ((mh >>> 31) ^ mb) {
                mhc[(i / 32) | 0] ^= 1 << i;
            }
            ph = (ph << 1) | pb;
            mh = (mh << 1) | mb;
            pv_1 = mh | ~(xv | ph);
            mv_1 = ph & xv;
        }
        for (var k = start_1; k < vlen_1; k++) {
            peq[b.charCodeAt(k)] = 0;
        }
    }
    var mv = 0;
    var pv = -1;
    var start = j * 32;
    var vlen = Math.min(32, m - start) + start;
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] |= 1 << k;
    }
    var score = m;
    for (var i = 0; i < n; i++) {
        var eq = peq[a.charCodeAt(i)];
        var pb = (phc[(i / 32) | 0] >>> i) & 1;
        var mb = (mhc[(i / 32) | 0] >>> i) & 1;
        var xv = eq | mv;
        var xh = ((((eq | mb) & pv) + pv) ^ pv) | eq | mb;
        var ph = mv | ~(xh | pv);
        var mh = pv & xh;
        score += (ph >>> (m - 1)) & 1;
        score -= (mh >>> (m - 1)) & 1;
        if ((ph >>> 31) ^ pb) {
            phc[(i / 32) | 0] ^= 1 << i;
        }
        if ((mh >>> 31) ^ mb) {
            mhc[(i / 32) | 0] ^= 1 << i;
        }
        ph = (ph << 1) | pb;
        mh = (mh << 1) | mb;
        pv = mh | ~(xv | ph);
        mv = ph & xv;
    }
    for (var k = start; k < vlen; k++) {
        peq[b.charCodeAt(k)] = 0;
    }
    return score;
};
var distance = function (a, b) {
    if (a.length < b.length) {
        var tmp = b;
        b = a;
        a = tmp;
    }
    if (b.length === 0) {
        return a.length;
    }
    if (a.length <= 32) {
        return myers_32(a, b);
    }
    return myers_x(a, b);
};
exports.Io = distance;
var closest = function (str, arr) {
    var min_distance = Infinity;
    var min_index = 0;
    for (var i = 0; i < arr.length; i++) {
        var dist = distance(str, arr[i]);
        if (dist < min_distance) {
            min_distance = dist;
            min_index = i;
        }
    }
    return arr[min_index];
};
__webpack_unused_export__ = closest;


/***/ }),

/***/ 877:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/*!
 * fill-range <https://github.com/jonschlinkert/fill-range>
 *
 * Copyright (c) 2014-present, Jon Schlinkert.
 * Licensed under the MIT License.
 */



const util = __nccwpck_require__(9023);
const toRegexRange = __nccwpck_require__(7551);

const isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);

const transform = toNumber => {
  return value => toNumber === true ? Number(value) : String(value);
};

const isValidValue = value => {
  return typeof value === 'number' || (typeof value === 'string' && value !== '');
};

const isNumber = num => Number.isInteger(+num);

const zeros = input => {
  let value = `${input}`;
  let index = -1;
  if (value[0] === '-') value = value.slice(1);
  if (value === '0') return false;
  while (value[++index] === '0');
  return index > 0;
};

const stringify = (start, end, options) => {
  if (typeof start === 'string' || typeof end === 'string') {
    return true;
  }
  return options.stringify === true;
};

const pad = (input, maxLength, toNumber) => {
  if (maxLength > 0) {
    let dash = input[0] === '-' ? '-' : '';
    if (dash) input = input.slice(1);
    input = (dash + input.padStart(dash ? maxLength - 1 : maxLength, '0'));
  }
  if (toNumber === false) {
    return String(input);
  }
  return input;
};

const toMaxLen = (input, maxLength) => {
  let negative = input[0] === '-' ? '-' : '';
  if (negative) {
    input = input.slice(1);
    maxLength--;
  }
  while (input.length < maxLength) input = '0' + input;
  return negative ? ('-' + input) : input;
};

const toSequence = (parts, options, maxLen) => {
  parts.negatives.sort((a, b) => a < b ? -1 : a > b ? 1 : 0);
  parts.positives.sort((a, b) => a < b ? -1 : a > b ? 1 : 0);

  let prefix = options.capture ? '' : '?:';
  let positives = '';
  let negatives = '';
  let result;

  if (parts.positives.length) {
    positives = parts.positives.map(v => toMaxLen(String(v), maxLen)).join('|');
  }

  if (parts.negatives.length) {
    negatives = `-(${prefix}${parts.negatives.map(v => toMaxLen(String(v), maxLen)).join('|')})`;
  }

  if (positives && negatives) {
    result = `${positives}|${negatives}`;
  } else {
    result = positives || negatives;
  }

  if (options.wrap) {
    return `(${prefix}${result})`;
  }

  return result;
};

const toRange = (a, b, isNumbers, options) => {
  if (isNumbers) {
    return toRegexRange(a, b, { wrap: false, ...options });
  }

  let start = String.fromCharCode(a);
  if (a === b) return start;

  let stop = String.fromCharCode(b);
  return `[${start}-${stop}]`;
};

const toRegex = (start, end, options) => {
  if (Array.isArray(start)) {
    let wrap = options.wrap === true;
    let prefix = options.capture ? '' : '?:';
    return wrap ? `(${prefix}${start.join('|')})` : start.join('|');
  }
  return toRegexRange(start, end, options);
};

const rangeError = (...args) => {
  return new RangeError('Invalid range arguments: ' + util.inspect(...args));
};

const invalidRange = (start, end, options) => {
  if (options.strictRanges === true) throw rangeError([start, end]);
  return [];
};

const invalidStep = (step, options) => {
  if (options.strictRanges === true) {
    throw new TypeError(`Expected step "${step}" to be a number`);
  }
  return [];
};

const fillNumbers = (start, end, step = 1, options = {}) => {
  let a = Number(start);
  let b = Number(end);

  if (!Number.isInteger(a) || !Number.isInteger(b)) {
    if (options.strictRanges === true) throw rangeError([start, end]);
    return [];
  }

  // fix negative zero
  if (a === 0) a = 0;
  if (b === 0) b = 0;

  let descending = a > b;
  let startString = String(start);
  let endString = String(end);
  let stepString = String(step);
  step = Math.max(Math.abs(step), 1);

  let padded = zeros(startString) || zeros(endString) || zeros(stepString);
  let maxLen = padded ? Math.max(startString.length, endString.length, stepString.length) : 0;
  let toNumber = padded === false && stringify(start, end, options) === false;
  let format = options.transform || transform(toNumber);

  if (options.toRegex && step === 1) {
    return toRange(toMaxLen(start, maxLen), toMaxLen(end, maxLen), true, options);
  }

  let parts = { negatives: [], positives: [] };
  let push = num => parts[num < 0 ? 'negatives' : 'positives'].push(Math.abs(num));
  let range = [];
  let index = 0;

  while (descending ? a >= b : a <= b) {
    if (options.toRegex === true && step > 1) {
      push(a);
    } else {
      range.push(pad(format(a, index), maxLen, toNumber));
    }
    a = descending ? a - step : a + step;
    index++;
  }

  if (options.toRegex === true) {
    return step > 1
      ? toSequence(parts, options, maxLen)
      : toRegex(range, null, { wrap: false, ...options });
  }

  return range;
};

const fillLetters = (start, end, step = 1, options = {}) => {
  if ((!isNumber(start) && start.length > 1) || (!isNumber(end) && end.length > 1)) {
    return invalidRange(start, end, options);
  }

  let format = options.transform || (val => String.fromCharCode(val));
  let a = `${start}`.charCodeAt(0);
  let b = `${end}`.charCodeAt(0);

  let descending = a > b;
  let min = Math.min(a, b);
  let max = Math.max(a, b);

  if (options.toRegex && step === 1) {
    return toRange(min, max, false, options);
  }

  let range = [];
  let index = 0;

  while (descending ? a >= b : a <= b) {
    range.push(format(a, index));
    a = descending ? a - step : a + step;
    index++;
  }

  if (options.toRegex === true) {
    return toRegex(range, null, { wrap: false, options });
  }

  return range;
};

const fill = (start, end, step, options = {}) => {
  if (end == null && isValidValue(start)) {
    return [start];
  }

  if (!isValidValue(start) || !isValidValue(end)) {
    return invalidRange(start, end, options);
  }

  if (typeof step === 'function') {
    return fill(start, end, 1, { transform: step });
  }

  if (isObject(step)) {
    return fill(start, end, 0, step);
  }

  let opts = { ...options };
  if (opts.capture === true) opts.wrap = true;
  step = step || opts.step || 1;

  if (!isNumber(step)) {
    if (step != null && !isObject(step)) return invalidStep(step, opts);
    return fill(start, end, 1, step);
  }

  if (isNumber(start) && isNumber(end)) {
    return fillNumbers(start, end, step, opts);
  }

  return fillLetters(start, end, Math.max(Math.abs(step), 1), opts);
};

module.exports = fill;


/***/ }),

/***/ 5540:
/***/ ((module) => {

/*!
 * is-extglob <https://github.com/jonschlinkert/is-extglob>
 *
 * Copyright (c) 2014-2016, Jon Schlinkert.
 * Licensed under the MIT License.
 */

module.exports = function isExtglob(str) {
  if (typeof str !== 'string' || str === '') {
    return false;
  }

  var match;
  while ((match = /(\\).|([@?!+*]\(.*\))/g.exec(str))) {
    if (match[2]) return true;
    str = str.slice(match.index + match[0].length);
  }

  return false;
};


/***/ }),

/***/ 1925:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/*!
 * is-glob <https://github.com/jonschlinkert/is-glob>
 *
 * Copyright (c) 2014-2017, Jon Schlinkert.
 * Released under the MIT License.
 */

var isExtglob = __nccwpck_require__(5540);
var chars = { '{': '}', '(': ')', '[': ']'};
var strictCheck = function(str) {
  if (str[0] === '!') {
    return true;
  }
  var index = 0;
  var pipeIndex = -2;
  var closeSquareIndex = -2;
  var closeCurlyIndex = -2;
  var closeParenIndex = -2;
  var backSlashIndex = -2;
  while (index < str.length) {
    if (str[index] === '*') {
      return true;
    }

    if (str[index + 1] === '?' && /[\].+)]/.test(str[index])) {
      return true;
    }

    if (closeSquareIndex !== -1 && str[index] === '[' && str[index + 1] !== ']') {
      if (closeSquareIndex < index) {
        closeSquareIndex = str.indexOf(']', index);
      }
      if (closeSquareIndex > index) {
        if (backSlashIndex === -1 || backSlashIndex > closeSquareIndex) {
          return true;
        }
        backSlashIndex = str.indexOf('\\', index);
        if (backSlashIndex === -1 || backSlashIndex > closeSquareIndex) {
          return true;
        }
      }
    }

    if (closeCurlyIndex !== -1 && str[index] === '{' && str[index + 1] !== '}') {
      closeCurlyIndex = str.indexOf('}', index);
      if (closeCurlyIndex > index) {
        backSlashIndex = str.indexOf('\\', index);
        if (backSlashIndex === -1 || backSlashIndex > closeCurlyIndex) {
          return true;
        }
      }
    }

    if (closeParenIndex !== -1 && str[index] === '(' && str[index + 1] === '?' && /[:!=]/.test(str[index + 2]) && str[index + 3] !== ')') {
      closeParenIndex = str.indexOf(')', index);
      if (closeParenIndex > index) {
        backSlashIndex = str.indexOf('\\', index);
        if (backSlashIndex === -1 || backSlashIndex > closeParenIndex) {
          return true;
        }
      }
    }

    if (pipeIndex !== -1 && str[index] === '(' && str[index + 1] !== '|') {
      if (pipeIndex < index) {
        pipeIndex = str.indexOf('|', index);
      }
      if (pipeIndex !== -1 && str[pipeIndex + 1] !== ')') {
        closeParenIndex = str.indexOf(')', pipeIndex);
        if (closeParenIndex > pipeIndex) {
          backSlashIndex = str.indexOf('\\', pipeIndex);
          if (backSlashIndex === -1 || backSlashIndex > closeParenIndex) {
            return true;
          }
        }
      }
    }

    if (str[index] === '\\') {
      var open = str[index + 1];
      index += 2;
      var close = chars[open];

      if (close) {
        var n = str.indexOf(close, index);
        if (n !== -1) {
          index = n + 1;
        }
      }

      if (str[index] === '!') {
        return true;
      }
    } else {
      index++;
    }
  }
  return false;
};

var relaxedCheck = function(str) {
  if (str[0] === '!') {
    return true;
  }
  var index = 0;
  while (index < str.length) {
    if (/[*?{}()[\]]/.test(str[index])) {
      return true;
    }

    if (str[index] === '\\') {
      var open = str[index + 1];
      index += 2;
      var close = chars[open];

      if (close) {
        var n = str.indexOf(close, index);
        if (n !== -1) {
          index = n + 1;
        }
      }

      if (str[index] === '!') {
        return true;
      }
    } else {
      index++;
    }
  }
  return false;
};

module.exports = function isGlob(str, options) {
  if (typeof str !== 'string' || str === '') {
    return false;
  }

  if (isExtglob(str)) {
    return true;
  }

  var check = strictCheck;

  // optionally relax check
  if (options && options.strict === false) {
    check = relaxedCheck;
  }

  return check(str);
};


/***/ }),

/***/ 3102:
/***/ ((module) => {

/*!
 * is-number <https://github.com/jonschlinkert/is-number>
 *
 * Copyright (c) 2014-present, Jon Schlinkert.
 * Released under the MIT License.
 */



module.exports = function(num) {
  if (typeof num === 'number') {
    return num - num === 0;
  }
  if (typeof num === 'string' && num.trim() !== '') {
    return Number.isFinite ? Number.isFinite(+num) : isFinite(+num);
  }
  return false;
};


/***/ }),

/***/ 754:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {


/*
 * merge2
 * https://github.com/teambition/merge2
 *
 * Copyright (c) 2014-2020 Teambition
 * Licensed under the MIT license.
 */
const Stream = __nccwpck_require__(2203)
const PassThrough = Stream.PassThrough
const slice = Array.prototype.slice

module.exports = merge2

function merge2 () {
  const streamsQueue = []
  const args = slice.call(arguments)
  let merging = false
  let options = args[args.length - 1]

  if (options && !Array.isArray(options) && options.pipe == null) {
    args.pop()
  } else {
    options = {}
  }

  const doEnd = options.end !== false
  const doPipeError = options.pipeError === true
  if (options.objectMode == null) {
    options.objectMode = true
  }
  if (options.highWaterMark == null) {
    options.highWaterMark = 64 * 1024
  }
  const mergedStream = PassThrough(options)

  function addStream () {
    for (let i = 0, len = arguments.length; i < len; i++) {
      streamsQueue.push(pauseStreams(arguments[i], options))
    }
    mergeStream()
    return this
  }

  function mergeStream () {
    if (merging) {
      return
    }
    merging = true

    let streams = streamsQueue.shift()
    if (!streams) {
      process.nextTick(endStream)
      return
    }
    if (!Array.isArray(streams)) {
      streams = [streams]
    }

    let pipesCount = streams.length + 1

    function next () {
      if (--pipesCount > 0) {
        return
      }
      merging = false
      mergeStream()
    }

    function pipe (stream) {
      function onend () {
        stream.removeListener('merge2UnpipeEnd', onend)
        stream.removeListener('end', onend)
        if (doPipeError) {
          stream.removeListener('error', onerror)
        }
        next()
      }
      function onerror (err) {
        mergedStream.emit('error', err)
      }
      // skip ended stream
      if (stream._readableState.endEmitted) {
        return next()
      }

      stream.on('merge2UnpipeEnd', onend)
      stream.on('end', onend)

      if (doPipeError) {
        stream.on('error', onerror)
      }

      stream.pipe(mergedStream, { end: false })
      // compatible for old stream
      stream.resume()
    }

    for (let i = 0; i < streams.length; i++) {
      pipe(streams[i])
    }

    next()
  }

  function endStream () {
    merging = false
    // emit 'queueDrain' when all streams merged.
    mergedStream.emit('queueDrain')
    if (doEnd) {
      mergedStream.end()
    }
  }

  mergedStream.setMaxListeners(0)
  mergedStream.add = addStream
  mergedStream.on('unpipe', function (stream) {
    stream.emit('merge2UnpipeEnd')
  })

  if (args.length) {
    addStream.apply(null, args)
  }
  return mergedStream
}

// check and pause streams for pipe.
function pauseStreams (streams, options) {
  if (!Array.isArray(streams)) {
    // Backwards-compat with old-style streams
    if (!streams._readableState && streams.pipe) {
      streams = streams.pipe(PassThrough(options))
    }
    if (!streams._readableState || !streams.pause || !streams.pipe) {
      throw new Error('Only readable stream can be merged.')
    }
    streams.pause()
  } else {
    for (let i = 0, len = streams.length; i < len; i++) {
      streams[i] = pauseStreams(streams[i], options)
    }
  }
  return streams
}


/***/ }),

/***/ 8785:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const util = __nccwpck_require__(9023);
const braces = __nccwpck_require__(748);
const picomatch = __nccwpck_require__(6377);
const utils = __nccwpck_require__(8604);

const isEmptyString = v => v === '' || v === './';
const hasBraces = v => {
  const index = v.indexOf('{');
  return index > -1 && v.indexOf('}', index) > -1;
};

/**
 * Returns an array of strings that match one or more glob patterns.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm(list, patterns[, options]);
 *
 * console.log(mm(['a.js', 'a.txt'], ['*.js']));
 * //=> [ 'a.js' ]
 * ```
 * @param {String|Array<string>} `list` List of strings to match.
 * @param {String|Array<string>} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options)
 * @return {Array} Returns an array of matches
 * @summary false
 * @api public
 */

const micromatch = (list, patterns, options) => {
  patterns = [].concat(patterns);
  list = [].concat(list);

  let omit = new Set();
  let keep = new Set();
  let items = new Set();
  let negatives = 0;

  let onResult = state => {
    items.add(state.output);
    if (options && options.onResult) {
      options.onResult(state);
    }
  };

  for (let i = 0; i < patterns.length; i++) {
    let isMatch = picomatch(String(patterns[i]), { ...options, onResult }, true);
    let negated = isMatch.state.negated || isMatch.state.negatedExtglob;
    if (negated) negatives++;

    for (let item of list) {
      let matched = isMatch(item, true);

      let match = negated ? !matched.isMatch : matched.isMatch;
      if (!match) continue;

      if (negated) {
        omit.add(matched.output);
      } else {
        omit.delete(matched.output);
        keep.add(matched.output);
      }
    }
  }

  let result = negatives === patterns.length ? [...items] : [...keep];
  let matches = result.filter(item => !omit.has(item));

  if (options && matches.length === 0) {
    if (options.failglob === true) {
      throw new Error(`No matches found for "${patterns.join(', ')}"`);
    }

    if (options.nonull === true || options.nullglob === true) {
      return options.unescape ? patterns.map(p => p.replace(/\\/g, '')) : patterns;
    }
  }

  return matches;
};

/**
 * Backwards compatibility
 */

micromatch.match = micromatch;

/**
 * Returns a matcher function from the given glob `pattern` and `options`.
 * The returned function takes a string to match as its only argument and returns
 * true if the string is a match.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.matcher(pattern[, options]);
 *
 * const isMatch = mm.matcher('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 * ```
 * @param {String} `pattern` Glob pattern
 * @param {Object} `options`
 * @return {Function} Returns a matcher function.
 * @api public
 */

micromatch.matcher = (pattern, options) => picomatch(pattern, options);

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.isMatch(string, patterns[, options]);
 *
 * console.log(mm.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(mm.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String} `str` The string to test.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `[options]` See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

micromatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Backwards compatibility
 */

micromatch.any = micromatch.isMatch;

/**
 * Returns a list of strings that _**do not match any**_ of the given `patterns`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.not(list, patterns[, options]);
 *
 * console.log(mm.not(['a.a', 'b.b', 'c.c'], '*.a'));
 * //=> ['b.b', 'c.c']
 * ```
 * @param {Array} `list` Array of strings to match.
 * @param {String|Array} `patterns` One or more glob pattern to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Array} Returns an array of strings that **do not match** the given patterns.
 * @api public
 */

micromatch.not = (list, patterns, options = {}) => {
  patterns = [].concat(patterns).map(String);
  let result = new Set();
  let items = [];

  let onResult = state => {
    if (options.onResult) options.onResult(state);
    items.push(state.output);
  };

  let matches = new Set(micromatch(list, patterns, { ...options, onResult }));

  for (let item of items) {
    if (!matches.has(item)) {
      result.add(item);
    }
  }
  return [...result];
};

/**
 * Returns true if the given `string` contains the given pattern. Similar
 * to [.isMatch](#isMatch) but the pattern can match any part of the string.
 *
 * ```js
 * var mm = require('micromatch');
 * // mm.contains(string, pattern[, options]);
 *
 * console.log(mm.contains('aa/bb/cc', '*b'));
 * //=> true
 * console.log(mm.contains('aa/bb/cc', '*d'));
 * //=> false
 * ```
 * @param {String} `str` The string to match.
 * @param {String|Array} `patterns` Glob pattern to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Boolean} Returns true if any of the patterns matches any part of `str`.
 * @api public
 */

micromatch.contains = (str, pattern, options) => {
  if (typeof str !== 'string') {
    throw new TypeError(`Expected a string: "${util.inspect(str)}"`);
  }

  if (Array.isArray(pattern)) {
    return pattern.some(p => micromatch.contains(str, p, options));
  }

  if (typeof pattern === 'string') {
    if (isEmptyString(str) || isEmptyString(pattern)) {
      return false;
    }

    if (str.includes(pattern) || (str.startsWith('./') && str.slice(2).includes(pattern))) {
      return true;
    }
  }

  return micromatch.isMatch(str, pattern, { ...options, contains: true });
};

/**
 * Filter the keys of the given object with the given `glob` pattern
 * and `options`. Does not attempt to match nested keys. If you need this feature,
 * use [glob-object][] instead.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.matchKeys(object, patterns[, options]);
 *
 * const obj = { aa: 'a', ab: 'b', ac: 'c' };
 * console.log(mm.matchKeys(obj, '*b'));
 * //=> { ab: 'b' }
 * ```
 * @param {Object} `object` The object with keys to filter.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Object} Returns an object with only keys that match the given patterns.
 * @api public
 */

micromatch.matchKeys = (obj, patterns, options) => {
  if (!utils.isObject(obj)) {
    throw new TypeError('Expected the first argument to be an object');
  }
  let keys = micromatch(Object.keys(obj), patterns, options);
  let res = {};
  for (let key of keys) res[key] = obj[key];
  return res;
};

/**
 * Returns true if some of the strings in the given `list` match any of the given glob `patterns`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.some(list, patterns[, options]);
 *
 * console.log(mm.some(['foo.js', 'bar.js'], ['*.js', '!foo.js']));
 * // true
 * console.log(mm.some(['foo.js'], ['*.js', '!foo.js']));
 * // false
 * ```
 * @param {String|Array} `list` The string or array of strings to test. Returns as soon as the first match is found.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Boolean} Returns true if any `patterns` matches any of the strings in `list`
 * @api public
 */

micromatch.some = (list, patterns, options) => {
  let items = [].concat(list);

  for (let pattern of [].concat(patterns)) {
    let isMatch = picomatch(String(pattern), options);
    if (items.some(item => isMatch(item))) {
      return true;
    }
  }
  return false;
};

/**
 * Returns true if every string in the given `list` matches
 * any of the given glob `patterns`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.every(list, patterns[, options]);
 *
 * console.log(mm.every('foo.js', ['foo.js']));
 * // true
 * console.log(mm.every(['foo.js', 'bar.js'], ['*.js']));
 * // true
 * console.log(mm.every(['foo.js', 'bar.js'], ['*.js', '!foo.js']));
 * // false
 * console.log(mm.every(['foo.js'], ['*.js', '!foo.js']));
 * // false
 * ```
 * @param {String|Array} `list` The string or array of strings to test.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Boolean} Returns true if all `patterns` matches all of the strings in `list`
 * @api public
 */

micromatch.every = (list, patterns, options) => {
  let items = [].concat(list);

  for (let pattern of [].concat(patterns)) {
    let isMatch = picomatch(String(pattern), options);
    if (!items.every(item => isMatch(item))) {
      return false;
    }
  }
  return true;
};

/**
 * Returns true if **all** of the given `patterns` match
 * the specified string.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.all(string, patterns[, options]);
 *
 * console.log(mm.all('foo.js', ['foo.js']));
 * // true
 *
 * console.log(mm.all('foo.js', ['*.js', '!foo.js']));
 * // false
 *
 * console.log(mm.all('foo.js', ['*.js', 'foo.js']));
 * // true
 *
 * console.log(mm.all('foo.js', ['*.js', 'f*', '*o*', '*o.js']));
 * // true
 * ```
 * @param {String|Array} `str` The string to test.
 * @param {String|Array} `patterns` One or more glob patterns to use for matching.
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

micromatch.all = (str, patterns, options) => {
  if (typeof str !== 'string') {
    throw new TypeError(`Expected a string: "${util.inspect(str)}"`);
  }

  return [].concat(patterns).every(p => picomatch(p, options)(str));
};

/**
 * Returns an array of matches captured by `pattern` in `string, or `null` if the pattern did not match.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.capture(pattern, string[, options]);
 *
 * console.log(mm.capture('test/*.js', 'test/foo.js'));
 * //=> ['foo']
 * console.log(mm.capture('test/*.js', 'foo/bar.css'));
 * //=> null
 * ```
 * @param {String} `glob` Glob pattern to use for matching.
 * @param {String} `input` String to match
 * @param {Object} `options` See available [options](#options) for changing how matches are performed
 * @return {Array|null} Returns an array of captures if the input matches the glob pattern, otherwise `null`.
 * @api public
 */

micromatch.capture = (glob, input, options) => {
  let posix = utils.isWindows(options);
  let regex = picomatch.makeRe(String(glob), { ...options, capture: true });
  let match = regex.exec(posix ? utils.toPosixSlashes(input) : input);

  if (match) {
    return match.slice(1).map(v => v === void 0 ? '' : v);
  }
};

/**
 * Create a regular expression from the given glob `pattern`.
 *
 * ```js
 * const mm = require('micromatch');
 * // mm.makeRe(pattern[, options]);
 *
 * console.log(mm.makeRe('*.js'));
 * //=> /^(?:(\.[\\\/])?(?!\.)(?=.)[^\/]*?\.js)$/
 * ```
 * @param {String} `pattern` A glob pattern to convert to regex.
 * @param {Object} `options`
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

micromatch.makeRe = (...args) => picomatch.makeRe(...args);

/**
 * Scan a glob pattern to separate the pattern into segments. Used
 * by the [split](#split) method.
 *
 * ```js
 * const mm = require('micromatch');
 * const state = mm.scan(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

micromatch.scan = (...args) => picomatch.scan(...args);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const mm = require('micromatch');
 * const state = mm.parse(pattern[, options]);
 * ```
 * @param {String} `glob`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as regex source string.
 * @api public
 */

micromatch.parse = (patterns, options) => {
  let res = [];
  for (let pattern of [].concat(patterns || [])) {
    for (let str of braces(String(pattern), options)) {
      res.push(picomatch.parse(str, options));
    }
  }
  return res;
};

/**
 * Process the given brace `pattern`.
 *
 * ```js
 * const { braces } = require('micromatch');
 * console.log(braces('foo/{a,b,c}/bar'));
 * //=> [ 'foo/(a|b|c)/bar' ]
 *
 * console.log(braces('foo/{a,b,c}/bar', { expand: true }));
 * //=> [ 'foo/a/bar', 'foo/b/bar', 'foo/c/bar' ]
 * ```
 * @param {String} `pattern` String with brace pattern to process.
 * @param {Object} `options` Any [options](#options) to change how expansion is performed. See the [braces][] library for all available options.
 * @return {Array}
 * @api public
 */

micromatch.braces = (pattern, options) => {
  if (typeof pattern !== 'string') throw new TypeError('Expected a string');
  if ((options && options.nobrace === true) || !hasBraces(pattern)) {
    return [pattern];
  }
  return braces(pattern, options);
};

/**
 * Expand braces
 */

micromatch.braceExpand = (pattern, options) => {
  if (typeof pattern !== 'string') throw new TypeError('Expected a string');
  return micromatch.braces(pattern, { ...options, expand: true });
};

/**
 * Expose micromatch
 */

// exposed for tests
micromatch.hasBraces = hasBraces;
module.exports = micromatch;


/***/ }),

/***/ 6377:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



module.exports = __nccwpck_require__(9639);


/***/ }),

/***/ 9560:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const path = __nccwpck_require__(6928);
const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  SEP: path.sep,

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 7430:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(9560);
const utils = __nccwpck_require__(8604);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const getStarExtglobSequenceOutput = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  for (const branch of branches) {
    const safeOutput = getStarExtglobSequenceOutput(branch);
    if (safeOutput) {
      return { risky: true, safeOutput };
    }

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';
  const win32 = utils.isWindows(options);

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(win32);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.value += tok.value;
      prev.output = (prev.output || '') + tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if (next === '<' && !utils.supportsLookbehinds()) {
          throw new Error('Node.js v10 or higher is required for regex lookbehinds');
        }

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && eos()) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;
  const win32 = utils.isWindows(options);

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(win32);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 9639:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const path = __nccwpck_require__(6928);
const scan = __nccwpck_require__(6028);
const parse = __nccwpck_require__(7430);
const utils = __nccwpck_require__(8604);
const constants = __nccwpck_require__(9560);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = utils.isWindows(options);
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = utils.isWindows(options)) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(path.basename(input));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 6028:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(8604);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(9560);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              code = advance();
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES) {
              isGlob = token.isGlob = true;
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        while (eos() !== true && (code = advance())) {
          if (code === CHAR_LEFT_PARENTHESES) {
            backslashes = token.backslashes = true;
            code = advance();
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (idx !== 0 || value !== '') {
        parts.push(value);
      }
      prevIndex = i;
    }

    if (prevIndex && prevIndex + 1 < input.length) {
      const value = input.slice(prevIndex + 1);
      parts.push(value);

      if (opts.tokens) {
        tokens[tokens.length - 1].value = value;
        depth(tokens[tokens.length - 1]);
        state.maxDepth += tokens[tokens.length - 1].depth;
      }
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 8604:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {



const path = __nccwpck_require__(6928);
const win32 = process.platform === 'win32';
const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(9560);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.supportsLookbehinds = () => {
  const segs = process.version.slice(1).split('.').map(Number);
  if (segs.length === 3 && segs[0] >= 9 || (segs[0] === 8 && segs[1] >= 10)) {
    return true;
  }
  return false;
};

exports.isWindows = options => {
  if (options && typeof options.windows === 'boolean') {
    return options.windows;
  }
  return win32 === true || path.sep === '\\';
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};


/***/ }),

/***/ 7336:
/***/ ((module) => {

let p = process || {}, argv = p.argv || [], env = p.env || {}
let isColorSupported =
	!(!!env.NO_COLOR || argv.includes("--no-color")) &&
	(!!env.FORCE_COLOR || argv.includes("--color") || p.platform === "win32" || ((p.stdout || {}).isTTY && env.TERM !== "dumb") || !!env.CI)

let formatter = (open, close, replace = open) =>
	input => {
		let string = "" + input, index = string.indexOf(close, open.length)
		return ~index ? open + replaceClose(string, close, replace, index) + close : open + string + close
	}

let replaceClose = (string, close, replace, index) => {
	let result = "", cursor = 0
	do {
		result += string.substring(cursor, index) + replace
		cursor = index + close.length
		index = string.indexOf(close, cursor)
	} while (~index)
	return result + string.substring(cursor)
}

let createColors = (enabled = isColorSupported) => {
	let f = enabled ? formatter : () => String
	return {
		isColorSupported: enabled,
		reset: f("\x1b[0m", "\x1b[0m"),
		bold: f("\x1b[1m", "\x1b[22m", "\x1b[22m\x1b[1m"),
		dim: f("\x1b[2m", "\x1b[22m", "\x1b[22m\x1b[2m"),
		italic: f("\x1b[3m", "\x1b[23m"),
		underline: f("\x1b[4m", "\x1b[24m"),
		inverse: f("\x1b[7m", "\x1b[27m"),
		hidden: f("\x1b[8m", "\x1b[28m"),
		strikethrough: f("\x1b[9m", "\x1b[29m"),

		black: f("\x1b[30m", "\x1b[39m"),
		red: f("\x1b[31m", "\x1b[39m"),
		green: f("\x1b[32m", "\x1b[39m"),
		yellow: f("\x1b[33m", "\x1b[39m"),
		blue: f("\x1b[34m", "\x1b[39m"),
		magenta: f("\x1b[35m", "\x1b[39m"),
		cyan: f("\x1b[36m", "\x1b[39m"),
		white: f("\x1b[37m", "\x1b[39m"),
		gray: f("\x1b[90m", "\x1b[39m"),

		bgBlack: f("\x1b[40m", "\x1b[49m"),
		bgRed: f("\x1b[41m", "\x1b[49m"),
		bgGreen: f("\x1b[42m", "\x1b[49m"),
		bgYellow: f("\x1b[43m", "\x1b[49m"),
		bgBlue: f("\x1b[44m", "\x1b[49m"),
		bgMagenta: f("\x1b[45m", "\x1b[49m"),
		bgCyan: f("\x1b[46m", "\x1b[49m"),
		bgWhite: f("\x1b[47m", "\x1b[49m"),

		blackBright: f("\x1b[90m", "\x1b[39m"),
		redBright: f("\x1b[91m", "\x1b[39m"),
		greenBright: f("\x1b[92m", "\x1b[39m"),
		yellowBright: f("\x1b[93m", "\x1b[39m"),
		blueBright: f("\x1b[94m", "\x1b[39m"),
		magentaBright: f("\x1b[95m", "\x1b[39m"),
		cyanBright: f("\x1b[96m", "\x1b[39m"),
		whiteBright: f("\x1b[97m", "\x1b[39m"),

		bgBlackBright: f("\x1b[100m", "\x1b[49m"),
		bgRedBright: f("\x1b[101m", "\x1b[49m"),
		bgGreenBright: f("\x1b[102m", "\x1b[49m"),
		bgYellowBright: f("\x1b[103m", "\x1b[49m"),
		bgBlueBright: f("\x1b[104m", "\x1b[49m"),
		bgMagentaBright: f("\x1b[105m", "\x1b[49m"),
		bgCyanBright: f("\x1b[106m", "\x1b[49m"),
		bgWhiteBright: f("\x1b[107m", "\x1b[49m"),
	}
}

module.exports = createColors()
module.exports.createColors = createColors


/***/ }),

/***/ 4006:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const pico = __nccwpck_require__(8016);
const utils = __nccwpck_require__(4059);

function picomatch(glob, options, returnState = false) {
  // default to os.platform()
  if (options && (options.windows === null || options.windows === undefined)) {
    // don't mutate the original options object
    options = { ...options, windows: utils.isWindows() };
  }

  return pico(glob, options, returnState);
}

Object.assign(picomatch, pico);
module.exports = picomatch;


/***/ }),

/***/ 5595:
/***/ ((module) => {



const WIN_SLASH = '\\\\/';
const WIN_NO_SLASH = `[^${WIN_SLASH}]`;

const DEFAULT_MAX_EXTGLOB_RECURSION = 0;

/**
 * Posix glob regex
 */

const DOT_LITERAL = '\\.';
const PLUS_LITERAL = '\\+';
const QMARK_LITERAL = '\\?';
const SLASH_LITERAL = '\\/';
const ONE_CHAR = '(?=.)';
const QMARK = '[^/]';
const END_ANCHOR = `(?:${SLASH_LITERAL}|$)`;
const START_ANCHOR = `(?:^|${SLASH_LITERAL})`;
const DOTS_SLASH = `${DOT_LITERAL}{1,2}${END_ANCHOR}`;
const NO_DOT = `(?!${DOT_LITERAL})`;
const NO_DOTS = `(?!${START_ANCHOR}${DOTS_SLASH})`;
const NO_DOT_SLASH = `(?!${DOT_LITERAL}{0,1}${END_ANCHOR})`;
const NO_DOTS_SLASH = `(?!${DOTS_SLASH})`;
const QMARK_NO_DOT = `[^.${SLASH_LITERAL}]`;
const STAR = `${QMARK}*?`;
const SEP = '/';

const POSIX_CHARS = {
  DOT_LITERAL,
  PLUS_LITERAL,
  QMARK_LITERAL,
  SLASH_LITERAL,
  ONE_CHAR,
  QMARK,
  END_ANCHOR,
  DOTS_SLASH,
  NO_DOT,
  NO_DOTS,
  NO_DOT_SLASH,
  NO_DOTS_SLASH,
  QMARK_NO_DOT,
  STAR,
  START_ANCHOR,
  SEP
};

/**
 * Windows glob regex
 */

const WINDOWS_CHARS = {
  ...POSIX_CHARS,

  SLASH_LITERAL: `[${WIN_SLASH}]`,
  QMARK: WIN_NO_SLASH,
  STAR: `${WIN_NO_SLASH}*?`,
  DOTS_SLASH: `${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$)`,
  NO_DOT: `(?!${DOT_LITERAL})`,
  NO_DOTS: `(?!(?:^|[${WIN_SLASH}])${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  NO_DOT_SLASH: `(?!${DOT_LITERAL}{0,1}(?:[${WIN_SLASH}]|$))`,
  NO_DOTS_SLASH: `(?!${DOT_LITERAL}{1,2}(?:[${WIN_SLASH}]|$))`,
  QMARK_NO_DOT: `[^.${WIN_SLASH}]`,
  START_ANCHOR: `(?:^|[${WIN_SLASH}])`,
  END_ANCHOR: `(?:[${WIN_SLASH}]|$)`,
  SEP: '\\'
};

/**
 * POSIX Bracket Regex
 */

const POSIX_REGEX_SOURCE = {
  __proto__: null,
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7F',
  blank: ' \\t',
  cntrl: '\\x00-\\x1F\\x7F',
  digit: '0-9',
  graph: '\\x21-\\x7E',
  lower: 'a-z',
  print: '\\x20-\\x7E ',
  punct: '\\-!"#$%&\'()\\*+,./:;<=>?@[\\]^_`{|}~',
  space: ' \\t\\r\\n\\v\\f',
  upper: 'A-Z',
  word: 'A-Za-z0-9_',
  xdigit: 'A-Fa-f0-9'
};

module.exports = {
  DEFAULT_MAX_EXTGLOB_RECURSION,
  MAX_LENGTH: 1024 * 64,
  POSIX_REGEX_SOURCE,

  // regular expressions
  REGEX_BACKSLASH: /\\(?![*+?^${}(|)[\]])/g,
  REGEX_NON_SPECIAL_CHARS: /^[^@![\].,$*+?^{}()|\\/]+/,
  REGEX_SPECIAL_CHARS: /[-*+?.^${}(|)[\]]/,
  REGEX_SPECIAL_CHARS_BACKREF: /(\\?)((\W)(\3*))/g,
  REGEX_SPECIAL_CHARS_GLOBAL: /([-*+?.^${}(|)[\]])/g,
  REGEX_REMOVE_BACKSLASH: /(?:\[.*?[^\\]\]|\\(?=.))/g,

  // Replace globs with equivalent patterns to reduce parsing time.
  REPLACEMENTS: {
    __proto__: null,
    '***': '*',
    '**/**': '**',
    '**/**/**': '**'
  },

  // Digits
  CHAR_0: 48, /* 0 */
  CHAR_9: 57, /* 9 */

  // Alphabet chars.
  CHAR_UPPERCASE_A: 65, /* A */
  CHAR_LOWERCASE_A: 97, /* a */
  CHAR_UPPERCASE_Z: 90, /* Z */
  CHAR_LOWERCASE_Z: 122, /* z */

  CHAR_LEFT_PARENTHESES: 40, /* ( */
  CHAR_RIGHT_PARENTHESES: 41, /* ) */

  CHAR_ASTERISK: 42, /* * */

  // Non-alphabetic chars.
  CHAR_AMPERSAND: 38, /* & */
  CHAR_AT: 64, /* @ */
  CHAR_BACKWARD_SLASH: 92, /* \ */
  CHAR_CARRIAGE_RETURN: 13, /* \r */
  CHAR_CIRCUMFLEX_ACCENT: 94, /* ^ */
  CHAR_COLON: 58, /* : */
  CHAR_COMMA: 44, /* , */
  CHAR_DOT: 46, /* . */
  CHAR_DOUBLE_QUOTE: 34, /* " */
  CHAR_EQUAL: 61, /* = */
  CHAR_EXCLAMATION_MARK: 33, /* ! */
  CHAR_FORM_FEED: 12, /* \f */
  CHAR_FORWARD_SLASH: 47, /* / */
  CHAR_GRAVE_ACCENT: 96, /* ` */
  CHAR_HASH: 35, /* # */
  CHAR_HYPHEN_MINUS: 45, /* - */
  CHAR_LEFT_ANGLE_BRACKET: 60, /* < */
  CHAR_LEFT_CURLY_BRACE: 123, /* { */
  CHAR_LEFT_SQUARE_BRACKET: 91, /* [ */
  CHAR_LINE_FEED: 10, /* \n */
  CHAR_NO_BREAK_SPACE: 160, /* \u00A0 */
  CHAR_PERCENT: 37, /* % */
  CHAR_PLUS: 43, /* + */
  CHAR_QUESTION_MARK: 63, /* ? */
  CHAR_RIGHT_ANGLE_BRACKET: 62, /* > */
  CHAR_RIGHT_CURLY_BRACE: 125, /* } */
  CHAR_RIGHT_SQUARE_BRACKET: 93, /* ] */
  CHAR_SEMICOLON: 59, /* ; */
  CHAR_SINGLE_QUOTE: 39, /* ' */
  CHAR_SPACE: 32, /*   */
  CHAR_TAB: 9, /* \t */
  CHAR_UNDERSCORE: 95, /* _ */
  CHAR_VERTICAL_LINE: 124, /* | */
  CHAR_ZERO_WIDTH_NOBREAK_SPACE: 65279, /* \uFEFF */

  /**
   * Create EXTGLOB_CHARS
   */

  extglobChars(chars) {
    return {
      '!': { type: 'negate', open: '(?:(?!(?:', close: `))${chars.STAR})` },
      '?': { type: 'qmark', open: '(?:', close: ')?' },
      '+': { type: 'plus', open: '(?:', close: ')+' },
      '*': { type: 'star', open: '(?:', close: ')*' },
      '@': { type: 'at', open: '(?:', close: ')' }
    };
  },

  /**
   * Create GLOB_CHARS
   */

  globChars(win32) {
    return win32 === true ? WINDOWS_CHARS : POSIX_CHARS;
  }
};


/***/ }),

/***/ 8265:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const constants = __nccwpck_require__(5595);
const utils = __nccwpck_require__(4059);

/**
 * Constants
 */

const {
  MAX_LENGTH,
  POSIX_REGEX_SOURCE,
  REGEX_NON_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_BACKREF,
  REPLACEMENTS
} = constants;

/**
 * Helpers
 */

const expandRange = (args, options) => {
  if (typeof options.expandRange === 'function') {
    return options.expandRange(...args, options);
  }

  args.sort();
  const value = `[${args.join('-')}]`;

  try {
    /* eslint-disable-next-line no-new */
    new RegExp(value);
  } catch (ex) {
    return args.map(v => utils.escapeRegex(v)).join('..');
  }

  return value;
};

/**
 * Create the message for a syntax error
 */

const syntaxError = (type, char) => {
  return `Missing ${type}: "${char}" - use "\\\\${char}" to match literal characters`;
};

const splitTopLevel = input => {
  const parts = [];
  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let value = '';
  let escaped = false;

  for (const ch of input) {
    if (escaped === true) {
      value += ch;
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      value += ch;
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      value += ch;
      continue;
    }

    if (quote === 0) {
      if (ch === '[') {
        bracket++;
      } else if (ch === ']' && bracket > 0) {
        bracket--;
      } else if (bracket === 0) {
        if (ch === '(') {
          paren++;
        } else if (ch === ')' && paren > 0) {
          paren--;
        } else if (ch === '|' && paren === 0) {
          parts.push(value);
          value = '';
          continue;
        }
      }
    }

    value += ch;
  }

  parts.push(value);
  return parts;
};

const isPlainBranch = branch => {
  let escaped = false;

  for (const ch of branch) {
    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (/[?*+@!()[\]{}]/.test(ch)) {
      return false;
    }
  }

  return true;
};

const normalizeSimpleBranch = branch => {
  let value = branch.trim();
  let changed = true;

  while (changed === true) {
    changed = false;

    if (/^@\([^\\()[\]{}|]+\)$/.test(value)) {
      value = value.slice(2, -1);
      changed = true;
    }
  }

  if (!isPlainBranch(value)) {
    return;
  }

  return value.replace(/\\(.)/g, '$1');
};

const hasRepeatedCharPrefixOverlap = branches => {
  const values = branches.map(normalizeSimpleBranch).filter(Boolean);

  for (let i = 0; i < values.length; i++) {
    for (let j = i + 1; j < values.length; j++) {
      const a = values[i];
      const b = values[j];
      const char = a[0];

      if (!char || a !== char.repeat(a.length) || b !== char.repeat(b.length)) {
        continue;
      }

      if (a === b || a.startsWith(b) || b.startsWith(a)) {
        return true;
      }
    }
  }

  return false;
};

const parseRepeatedExtglob = (pattern, requireEnd = true) => {
  if ((pattern[0] !== '+' && pattern[0] !== '*') || pattern[1] !== '(') {
    return;
  }

  let bracket = 0;
  let paren = 0;
  let quote = 0;
  let escaped = false;

  for (let i = 1; i < pattern.length; i++) {
    const ch = pattern[i];

    if (escaped === true) {
      escaped = false;
      continue;
    }

    if (ch === '\\') {
      escaped = true;
      continue;
    }

    if (ch === '"') {
      quote = quote === 1 ? 0 : 1;
      continue;
    }

    if (quote === 1) {
      continue;
    }

    if (ch === '[') {
      bracket++;
      continue;
    }

    if (ch === ']' && bracket > 0) {
      bracket--;
      continue;
    }

    if (bracket > 0) {
      continue;
    }

    if (ch === '(') {
      paren++;
      continue;
    }

    if (ch === ')') {
      paren--;

      if (paren === 0) {
        if (requireEnd === true && i !== pattern.length - 1) {
          return;
        }

        return {
          type: pattern[0],
          body: pattern.slice(2, i),
          end: i
        };
      }
    }
  }
};

const buildCharClassStar = chars => {
  const source = chars.length === 1
    ? utils.escapeRegex(chars[0])
    : `[${chars.map(ch => utils.escapeRegex(ch)).join('')}]`;

  return `${source}*`;
};

const getStarExtglobSequenceChars = pattern => {
  let index = 0;
  const chars = [];

  while (index < pattern.length) {
    const match = parseRepeatedExtglob(pattern.slice(index), false);

    if (!match || match.type !== '*') {
      return;
    }

    const branches = splitTopLevel(match.body).map(branch => branch.trim());
    if (branches.length !== 1) {
      return;
    }

    const branch = normalizeSimpleBranch(branches[0]);
    if (!branch || branch.length !== 1) {
      return;
    }

    chars.push(branch);
    index += match.end + 1;
  }

  if (chars.length < 1) {
    return;
  }

  return chars;
};

const repeatedExtglobRecursion = pattern => {
  let depth = 0;
  let value = pattern.trim();
  let match = parseRepeatedExtglob(value);

  while (match) {
    depth++;
    value = match.body.trim();
    match = parseRepeatedExtglob(value);
  }

  return depth;
};

const analyzeRepeatedExtglob = (body, options) => {
  if (options.maxExtglobRecursion === false) {
    return { risky: false };
  }

  const max =
    typeof options.maxExtglobRecursion === 'number'
      ? options.maxExtglobRecursion
      : constants.DEFAULT_MAX_EXTGLOB_RECURSION;

  const branches = splitTopLevel(body).map(branch => branch.trim());

  if (branches.length > 1) {
    if (
      branches.some(branch => branch === '') ||
      branches.some(branch => /^[*?]+$/.test(branch)) ||
      hasRepeatedCharPrefixOverlap(branches)
    ) {
      return { risky: true };
    }
  }

  // A repeated extglob is "risky" (prone to catastrophic backtracking) when a
  // branch is itself a `*(...)` sequence, since that nests an unbounded quantifier
  // inside the outer `+(...)`/`*(...)`. When *every* branch reduces to single
  // characters we can emit one flat, ReDoS-safe character class that preserves the
  // meaning of ALL branches (e.g. `+(*(a)|*(b))` -> `[ab]*`), rather than dropping
  // every branch but the first.
  const safeChars = [];
  let sawStarSequence = false;
  let combinable = true;

  for (const branch of branches) {
    const chars = getStarExtglobSequenceChars(branch);
    if (chars) {
      sawStarSequence = true;
      safeChars.push(...chars);
      continue;
    }

    const literal = normalizeSimpleBranch(branch);
    if (literal && literal.length === 1) {
      safeChars.push(literal);
      continue;
    }

    combinable = false;

    if (repeatedExtglobRecursion(branch) > max) {
      return { risky: true };
    }
  }

  if (sawStarSequence) {
    return combinable
      ? { risky: true, safeOutput: buildCharClassStar([...new Set(safeChars)]) }
      : { risky: true };
  }

  return { risky: false };
};

/**
 * Parse the given input string.
 * @param {String} input
 * @param {Object} options
 * @return {Object}
 */

const parse = (input, options) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected a string');
  }

  input = REPLACEMENTS[input] || input;

  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;

  let len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  const bos = { type: 'bos', value: '', output: opts.prepend || '' };
  const tokens = [bos];

  const capture = opts.capture ? '' : '?:';

  // create constants based on platform, for windows or posix
  const PLATFORM_CHARS = constants.globChars(opts.windows);
  const EXTGLOB_CHARS = constants.extglobChars(PLATFORM_CHARS);

  const {
    DOT_LITERAL,
    PLUS_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOT_SLASH,
    NO_DOTS_SLASH,
    QMARK,
    QMARK_NO_DOT,
    STAR,
    START_ANCHOR
  } = PLATFORM_CHARS;

  const globstar = opts => {
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const nodot = opts.dot ? '' : NO_DOT;
  const qmarkNoDot = opts.dot ? QMARK : QMARK_NO_DOT;
  let star = opts.bash === true ? globstar(opts) : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  // minimatch options support
  if (typeof opts.noext === 'boolean') {
    opts.noextglob = opts.noext;
  }

  const state = {
    input,
    index: -1,
    start: 0,
    dot: opts.dot === true,
    consumed: '',
    output: '',
    prefix: '',
    backtrack: false,
    negated: false,
    brackets: 0,
    braces: 0,
    parens: 0,
    quotes: 0,
    globstar: false,
    tokens
  };

  input = utils.removePrefix(input, state);
  len = input.length;

  const extglobs = [];
  const braces = [];
  const stack = [];
  let prev = bos;
  let value;

  /**
   * Tokenizing helpers
   */

  const eos = () => state.index === len - 1;
  const peek = state.peek = (n = 1) => input[state.index + n];
  const advance = state.advance = () => input[++state.index] || '';
  const remaining = () => input.slice(state.index + 1);
  const consume = (value = '', num = 0) => {
    state.consumed += value;
    state.index += num;
  };

  const append = token => {
    state.output += token.output != null ? token.output : token.value;
    consume(token.value);
  };

  const negate = () => {
    let count = 1;

    while (peek() === '!' && (peek(2) !== '(' || peek(3) === '?')) {
      advance();
      state.start++;
      count++;
    }

    if (count % 2 === 0) {
      return false;
    }

    state.negated = true;
    state.start++;
    return true;
  };

  const increment = type => {
    state[type]++;
    stack.push(type);
  };

  const decrement = type => {
    state[type]--;
    stack.pop();
  };

  /**
   * Push tokens onto the tokens array. This helper speeds up
   * tokenizing by 1) helping us avoid backtracking as much as possible,
   * and 2) helping us avoid creating extra tokens when consecutive
   * characters are plain text. This improves performance and simplifies
   * lookbehinds.
   */

  const push = tok => {
    if (prev.type === 'globstar') {
      const isBrace = state.braces > 0 && (tok.type === 'comma' || tok.type === 'brace');
      const isExtglob = tok.extglob === true || (extglobs.length && (tok.type === 'pipe' || tok.type === 'paren'));

      if (tok.type !== 'slash' && tok.type !== 'paren' && !isBrace && !isExtglob) {
        state.output = state.output.slice(0, -prev.output.length);
        prev.type = 'star';
        prev.value = '*';
        prev.output = star;
        state.output += prev.output;
      }
    }

    if (extglobs.length && tok.type !== 'paren') {
      extglobs[extglobs.length - 1].inner += tok.value;
    }

    if (tok.value || tok.output) append(tok);
    if (prev && prev.type === 'text' && tok.type === 'text') {
      prev.output = (prev.output || prev.value) + tok.value;
      prev.value += tok.value;
      return;
    }

    tok.prev = prev;
    tokens.push(tok);
    prev = tok;
  };

  const extglobOpen = (type, value) => {
    const token = { ...EXTGLOB_CHARS[value], conditions: 1, inner: '' };

    token.prev = prev;
    token.parens = state.parens;
    token.output = state.output;
    token.startIndex = state.index;
    token.tokensIndex = tokens.length;
    const output = (opts.capture ? '(' : '') + token.open;

    increment('parens');
    push({ type, value, output: state.output ? '' : ONE_CHAR });
    push({ type: 'paren', extglob: true, value: advance(), output });
    extglobs.push(token);
  };

  const extglobClose = token => {
    const literal = input.slice(token.startIndex, state.index + 1);
    const body = input.slice(token.startIndex + 2, state.index);
    const analysis = analyzeRepeatedExtglob(body, opts);

    if ((token.type === 'plus' || token.type === 'star') && analysis.risky) {
      const safeOutput = analysis.safeOutput
        ? (token.output ? '' : ONE_CHAR) + (opts.capture ? `(${analysis.safeOutput})` : analysis.safeOutput)
        : undefined;
      const open = tokens[token.tokensIndex];

      open.type = 'text';
      open.value = literal;
      open.output = safeOutput || utils.escapeRegex(literal);

      for (let i = token.tokensIndex + 1; i < tokens.length; i++) {
        tokens[i].value = '';
        tokens[i].output = '';
        delete tokens[i].suffix;
      }

      state.output = token.output + open.output;
      state.backtrack = true;

      push({ type: 'paren', extglob: true, value, output: '' });
      decrement('parens');
      return;
    }

    let output = token.close + (opts.capture ? ')' : '');
    let rest;

    if (token.type === 'negate') {
      let extglobStar = star;

      if (token.inner && token.inner.length > 1 && token.inner.includes('/')) {
        extglobStar = globstar(opts);
      }

      if (extglobStar !== star || eos() || /^\)+$/.test(remaining())) {
        output = token.close = `)$))${extglobStar}`;
      }

      if (token.inner.includes('*') && (rest = remaining()) && /^\.[^\\/.]+$/.test(rest)) {
        // Any non-magical string (`.ts`) or even nested expression (`.{ts,tsx}`) can follow after the closing parenthesis.
        // In this case, we need to parse the string and use it in the output of the original pattern.
        // Suitable patterns: `/!(*.d).ts`, `/!(*.d).{ts,tsx}`, `**/!(*-dbg).@(js)`.
        //
        // Disabling the `fastpaths` option due to a problem with parsing strings as `.ts` in the pattern like `**/!(*.d).ts`.
        const expression = parse(rest, { ...options, fastpaths: false }).output;

        output = token.close = `)${expression})${extglobStar})`;
      }

      if (token.prev.type === 'bos') {
        state.negatedExtglob = true;
      }
    }

    push({ type: 'paren', extglob: true, value, output });
    decrement('parens');
  };

  /**
   * Fast paths
   */

  if (opts.fastpaths !== false && !/(^[*!]|[/()[\]{}"])/.test(input)) {
    let backslashes = false;

    let output = input.replace(REGEX_SPECIAL_CHARS_BACKREF, (m, esc, chars, first, rest, index) => {
      if (first === '\\') {
        backslashes = true;
        return m;
      }

      if (first === '?') {
        if (esc) {
          return esc + first + (rest ? QMARK.repeat(rest.length) : '');
        }
        if (index === 0) {
          return qmarkNoDot + (rest ? QMARK.repeat(rest.length) : '');
        }
        return QMARK.repeat(chars.length);
      }

      if (first === '.') {
        return DOT_LITERAL.repeat(chars.length);
      }

      if (first === '*') {
        if (esc) {
          return esc + first + (rest ? star : '');
        }
        return star;
      }
      return esc ? m : `\\${m}`;
    });

    if (backslashes === true) {
      if (opts.unescape === true) {
        output = output.replace(/\\/g, '');
      } else {
        output = output.replace(/\\+/g, m => {
          return m.length % 2 === 0 ? '\\\\' : (m ? '\\' : '');
        });
      }
    }

    if (output === input && opts.contains === true) {
      state.output = input;
      return state;
    }

    state.output = utils.wrapOutput(output, state, options);
    return state;
  }

  /**
   * Tokenize input until we reach end-of-string
   */

  while (!eos()) {
    value = advance();

    if (value === '\u0000') {
      continue;
    }

    /**
     * Escaped characters
     */

    if (value === '\\') {
      const next = peek();

      if (next === '/' && opts.bash !== true) {
        continue;
      }

      if (next === '.' || next === ';') {
        continue;
      }

      if (!next) {
        value += '\\';
        push({ type: 'text', value });
        continue;
      }

      // collapse slashes to reduce potential for exploits
      const match = /^\\+/.exec(remaining());
      let slashes = 0;

      if (match && match[0].length > 2) {
        slashes = match[0].length;
        state.index += slashes;
        if (slashes % 2 !== 0) {
          value += '\\';
        }
      }

      if (opts.unescape === true) {
        value = advance();
      } else {
        value += advance();
      }

      if (state.brackets === 0) {
        push({ type: 'text', value });
        continue;
      }
    }

    /**
     * If we're inside a regex character class, continue
     * until we reach the closing bracket.
     */

    if (state.brackets > 0 && (value !== ']' || prev.value === '[' || prev.value === '[^')) {
      if (opts.posix !== false && value === ':') {
        const inner = prev.value.slice(1);
        if (inner.includes('[')) {
          prev.posix = true;

          if (inner.includes(':')) {
            const idx = prev.value.lastIndexOf('[');
            const pre = prev.value.slice(0, idx);
            const rest = prev.value.slice(idx + 2);
            const posix = POSIX_REGEX_SOURCE[rest];
            if (posix) {
              prev.value = pre + posix;
              state.backtrack = true;
              advance();

              if (!bos.output && tokens.indexOf(prev) === 1) {
                bos.output = ONE_CHAR;
              }
              continue;
            }
          }
        }
      }

      if ((value === '[' && peek() !== ':') || (value === '-' && peek() === ']')) {
        value = `\\${value}`;
      }

      if (value === ']' && (prev.value === '[' || prev.value === '[^')) {
        value = `\\${value}`;
      }

      if (opts.posix === true && value === '!' && prev.value === '[') {
        value = '^';
      }

      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * If we're inside a quoted string, continue
     * until we reach the closing double quote.
     */

    if (state.quotes === 1 && value !== '"') {
      value = utils.escapeRegex(value);
      prev.value += value;
      append({ value });
      continue;
    }

    /**
     * Double quotes
     */

    if (value === '"') {
      state.quotes = state.quotes === 1 ? 0 : 1;
      if (opts.keepQuotes === true) {
        push({ type: 'text', value });
      }
      continue;
    }

    /**
     * Parentheses
     */

    if (value === '(') {
      increment('parens');
      push({ type: 'paren', value });
      continue;
    }

    if (value === ')') {
      if (state.parens === 0 && opts.strictBrackets === true) {
        throw new SyntaxError(syntaxError('opening', '('));
      }

      const extglob = extglobs[extglobs.length - 1];
      if (extglob && state.parens === extglob.parens + 1) {
        extglobClose(extglobs.pop());
        continue;
      }

      push({ type: 'paren', value, output: state.parens ? ')' : '\\)' });
      decrement('parens');
      continue;
    }

    /**
     * Square brackets
     */

    if (value === '[') {
      if (opts.nobracket === true || !remaining().includes(']')) {
        if (opts.nobracket !== true && opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('closing', ']'));
        }

        value = `\\${value}`;
      } else {
        increment('brackets');
      }

      push({ type: 'bracket', value });
      continue;
    }

    if (value === ']') {
      if (opts.nobracket === true || (prev && prev.type === 'bracket' && prev.value.length === 1)) {
        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      if (state.brackets === 0) {
        if (opts.strictBrackets === true) {
          throw new SyntaxError(syntaxError('opening', '['));
        }

        push({ type: 'text', value, output: `\\${value}` });
        continue;
      }

      decrement('brackets');

      const prevValue = prev.value.slice(1);
      if (prev.posix !== true && prevValue[0] === '^' && !prevValue.includes('/')) {
        value = `/${value}`;
      }

      prev.value += value;
      append({ value });

      // when literal brackets are explicitly disabled
      // assume we should match with a regex character class
      if (opts.literalBrackets === false || utils.hasRegexChars(prevValue)) {
        continue;
      }

      const escaped = utils.escapeRegex(prev.value);
      state.output = state.output.slice(0, -prev.value.length);

      // when literal brackets are explicitly enabled
      // assume we should escape the brackets to match literal characters
      if (opts.literalBrackets === true) {
        state.output += escaped;
        prev.value = escaped;
        continue;
      }

      // when the user specifies nothing, try to match both
      prev.value = `(${capture}${escaped}|${prev.value})`;
      state.output += prev.value;
      continue;
    }

    /**
     * Braces
     */

    if (value === '{' && opts.nobrace !== true) {
      increment('braces');

      const open = {
        type: 'brace',
        value,
        output: '(',
        outputIndex: state.output.length,
        tokensIndex: state.tokens.length
      };

      braces.push(open);
      push(open);
      continue;
    }

    if (value === '}') {
      const brace = braces[braces.length - 1];

      if (opts.nobrace === true || !brace) {
        push({ type: 'text', value, output: value });
        continue;
      }

      let output = ')';

      if (brace.dots === true) {
        const arr = tokens.slice();
        const range = [];

        for (let i = arr.length - 1; i >= 0; i--) {
          tokens.pop();
          if (arr[i].type === 'brace') {
            break;
          }
          if (arr[i].type !== 'dots') {
            range.unshift(arr[i].value);
          }
        }

        output = expandRange(range, opts);
        state.backtrack = true;
      }

      if (brace.comma !== true && brace.dots !== true) {
        const out = state.output.slice(0, brace.outputIndex);
        const toks = state.tokens.slice(brace.tokensIndex);
        brace.value = brace.output = '\\{';
        value = output = '\\}';
        state.output = out;
        for (const t of toks) {
          state.output += (t.output || t.value);
        }
      }

      push({ type: 'brace', value, output });
      decrement('braces');
      braces.pop();
      continue;
    }

    /**
     * Pipes
     */

    if (value === '|') {
      if (extglobs.length > 0) {
        extglobs[extglobs.length - 1].conditions++;
      }
      push({ type: 'text', value });
      continue;
    }

    /**
     * Commas
     */

    if (value === ',') {
      let output = value;

      const brace = braces[braces.length - 1];
      if (brace && stack[stack.length - 1] === 'braces') {
        brace.comma = true;
        output = '|';
      }

      push({ type: 'comma', value, output });
      continue;
    }

    /**
     * Slashes
     */

    if (value === '/') {
      // if the beginning of the glob is "./", advance the start
      // to the current index, and don't add the "./" characters
      // to the state. This greatly simplifies lookbehinds when
      // checking for BOS characters like "!" and "." (not "./")
      if (prev.type === 'dot' && state.index === state.start + 1) {
        state.start = state.index + 1;
        state.consumed = '';
        state.output = '';
        tokens.pop();
        prev = bos; // reset "prev" to the first token
        continue;
      }

      push({ type: 'slash', value, output: SLASH_LITERAL });
      continue;
    }

    /**
     * Dots
     */

    if (value === '.') {
      if (state.braces > 0 && prev.type === 'dot') {
        if (prev.value === '.') prev.output = DOT_LITERAL;
        const brace = braces[braces.length - 1];
        prev.type = 'dots';
        prev.output += value;
        prev.value += value;
        brace.dots = true;
        continue;
      }

      if ((state.braces + state.parens) === 0 && prev.type !== 'bos' && prev.type !== 'slash') {
        push({ type: 'text', value, output: DOT_LITERAL });
        continue;
      }

      push({ type: 'dot', value, output: DOT_LITERAL });
      continue;
    }

    /**
     * Question marks
     */

    if (value === '?') {
      const isGroup = prev && prev.value === '(';
      if (!isGroup && opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('qmark', value);
        continue;
      }

      if (prev && prev.type === 'paren') {
        const next = peek();
        let output = value;

        if ((prev.value === '(' && !/[!=<:]/.test(next)) || (next === '<' && !/<([!=]|\w+>)/.test(remaining()))) {
          output = `\\${value}`;
        }

        push({ type: 'text', value, output });
        continue;
      }

      if (opts.dot !== true && (prev.type === 'slash' || prev.type === 'bos')) {
        push({ type: 'qmark', value, output: QMARK_NO_DOT });
        continue;
      }

      push({ type: 'qmark', value, output: QMARK });
      continue;
    }

    /**
     * Exclamation
     */

    if (value === '!') {
      if (opts.noextglob !== true && peek() === '(') {
        if (peek(2) !== '?' || !/[!=<:]/.test(peek(3))) {
          extglobOpen('negate', value);
          continue;
        }
      }

      if (opts.nonegate !== true && state.index === 0) {
        negate();
        continue;
      }
    }

    /**
     * Plus
     */

    if (value === '+') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        extglobOpen('plus', value);
        continue;
      }

      if ((prev && prev.value === '(') || opts.regex === false) {
        push({ type: 'plus', value, output: PLUS_LITERAL });
        continue;
      }

      if ((prev && (prev.type === 'bracket' || prev.type === 'paren' || prev.type === 'brace')) || state.parens > 0) {
        push({ type: 'plus', value });
        continue;
      }

      push({ type: 'plus', value: PLUS_LITERAL });
      continue;
    }

    /**
     * Plain text
     */

    if (value === '@') {
      if (opts.noextglob !== true && peek() === '(' && peek(2) !== '?') {
        push({ type: 'at', extglob: true, value, output: '' });
        continue;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Plain text
     */

    if (value !== '*') {
      if (value === '$' || value === '^') {
        value = `\\${value}`;
      }

      const match = REGEX_NON_SPECIAL_CHARS.exec(remaining());
      if (match) {
        value += match[0];
        state.index += match[0].length;
      }

      push({ type: 'text', value });
      continue;
    }

    /**
     * Stars
     */

    if (prev && (prev.type === 'globstar' || prev.star === true)) {
      prev.type = 'star';
      prev.star = true;
      prev.value += value;
      prev.output = star;
      state.backtrack = true;
      state.globstar = true;
      consume(value);
      continue;
    }

    let rest = remaining();
    if (opts.noextglob !== true && /^\([^?]/.test(rest)) {
      extglobOpen('star', value);
      continue;
    }

    if (prev.type === 'star') {
      if (opts.noglobstar === true) {
        consume(value);
        continue;
      }

      const prior = prev.prev;
      const before = prior.prev;
      const isStart = prior.type === 'slash' || prior.type === 'bos';
      const afterStar = before && (before.type === 'star' || before.type === 'globstar');

      if (opts.bash === true && (!isStart || (rest[0] && rest[0] !== '/'))) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      const isBrace = state.braces > 0 && (prior.type === 'comma' || prior.type === 'brace');
      const isExtglob = extglobs.length && (prior.type === 'pipe' || prior.type === 'paren');
      if (!isStart && prior.type !== 'paren' && !isBrace && !isExtglob) {
        push({ type: 'star', value, output: '' });
        continue;
      }

      // strip consecutive `/**/`
      while (rest.slice(0, 3) === '/**') {
        const after = input[state.index + 4];
        if (after && after !== '/') {
          break;
        }
        rest = rest.slice(3);
        consume('/**', 3);
      }

      // A globstar followed only by balanced closing parens is at the logical end of patterns like
      // `test(/utils/**)` and `test?(/utils/**)`. Treat it as EOS so the trailing `/**` can match its
      // parent path, except in negated extglobs where that would change the exclusion semantics.
      const isEnd = eos() || (
        state.parens > 0
        && rest === ')'.repeat(state.parens)
        && !extglobs.some(extglob => extglob.type === 'negate')
      );

      if (prior.type === 'bos' && eos()) {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = globstar(opts);
        state.output = prev.output;
        state.globstar = true;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && !afterStar && isEnd) {
        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = globstar(opts) + (opts.strictSlashes ? ')' : '|$)');
        prev.value += value;
        state.globstar = true;
        state.output += prior.output + prev.output;
        consume(value);
        continue;
      }

      if (prior.type === 'slash' && prior.prev.type !== 'bos' && rest[0] === '/') {
        const end = rest[1] !== void 0 ? '|$' : '';

        state.output = state.output.slice(0, -(prior.output + prev.output).length);
        prior.output = `(?:${prior.output}`;

        prev.type = 'globstar';
        prev.output = `${globstar(opts)}${SLASH_LITERAL}|${SLASH_LITERAL}${end})`;
        prev.value += value;

        state.output += prior.output + prev.output;
        state.globstar = true;

        consume(value + advance());

        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      if (prior.type === 'bos' && rest[0] === '/') {
        prev.type = 'globstar';
        prev.value += value;
        prev.output = `(?:^|${SLASH_LITERAL}|${globstar(opts)}${SLASH_LITERAL})`;
        state.output = prev.output;
        state.globstar = true;
        consume(value + advance());
        push({ type: 'slash', value: '/', output: '' });
        continue;
      }

      // remove single star from output
      state.output = state.output.slice(0, -prev.output.length);

      // reset previous token to globstar
      prev.type = 'globstar';
      prev.output = globstar(opts);
      prev.value += value;

      // reset output with globstar
      state.output += prev.output;
      state.globstar = true;
      consume(value);
      continue;
    }

    const token = { type: 'star', value, output: star };

    if (opts.bash === true) {
      token.output = '.*?';
      if (prev.type === 'bos' || prev.type === 'slash') {
        token.output = nodot + token.output;
      }
      push(token);
      continue;
    }

    if (prev && (prev.type === 'bracket' || prev.type === 'paren') && opts.regex === true) {
      token.output = value;
      push(token);
      continue;
    }

    if (state.index === state.start || prev.type === 'slash' || prev.type === 'dot') {
      if (prev.type === 'dot') {
        state.output += NO_DOT_SLASH;
        prev.output += NO_DOT_SLASH;

      } else if (opts.dot === true) {
        state.output += NO_DOTS_SLASH;
        prev.output += NO_DOTS_SLASH;

      } else {
        state.output += nodot;
        prev.output += nodot;
      }

      if (peek() !== '*') {
        state.output += ONE_CHAR;
        prev.output += ONE_CHAR;
      }
    }

    push(token);
  }

  while (state.brackets > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ']'));
    state.output = utils.escapeLast(state.output, '[');
    decrement('brackets');
  }

  while (state.parens > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', ')'));
    state.output = utils.escapeLast(state.output, '(');
    decrement('parens');
  }

  while (state.braces > 0) {
    if (opts.strictBrackets === true) throw new SyntaxError(syntaxError('closing', '}'));
    state.output = utils.escapeLast(state.output, '{');
    decrement('braces');
  }

  if (opts.strictSlashes !== true && (prev.type === 'star' || prev.type === 'bracket')) {
    push({ type: 'maybe_slash', value: '', output: `${SLASH_LITERAL}?` });
  }

  // rebuild the output if we had to backtrack at any point
  if (state.backtrack === true) {
    state.output = '';

    for (const token of state.tokens) {
      state.output += token.output != null ? token.output : token.value;

      if (token.suffix) {
        state.output += token.suffix;
      }
    }
  }

  return state;
};

/**
 * Fast paths for creating regular expressions for common glob patterns.
 * This can significantly speed up processing and has very little downside
 * impact when none of the fast paths match.
 */

parse.fastpaths = (input, options) => {
  const opts = { ...options };
  const max = typeof opts.maxLength === 'number' ? Math.min(MAX_LENGTH, opts.maxLength) : MAX_LENGTH;
  const len = input.length;
  if (len > max) {
    throw new SyntaxError(`Input length: ${len}, exceeds maximum allowed length: ${max}`);
  }

  input = REPLACEMENTS[input] || input;

  // create constants based on platform, for windows or posix
  const {
    DOT_LITERAL,
    SLASH_LITERAL,
    ONE_CHAR,
    DOTS_SLASH,
    NO_DOT,
    NO_DOTS,
    NO_DOTS_SLASH,
    STAR,
    START_ANCHOR
  } = constants.globChars(opts.windows);

  const nodot = opts.dot ? NO_DOTS : NO_DOT;
  const slashDot = opts.dot ? NO_DOTS_SLASH : NO_DOT;
  const capture = opts.capture ? '' : '?:';
  const state = { negated: false, prefix: '' };
  let star = opts.bash === true ? '.*?' : STAR;

  if (opts.capture) {
    star = `(${star})`;
  }

  const globstar = opts => {
    if (opts.noglobstar === true) return star;
    return `(${capture}(?:(?!${START_ANCHOR}${opts.dot ? DOTS_SLASH : DOT_LITERAL}).)*?)`;
  };

  const create = str => {
    switch (str) {
      case '*':
        return `${nodot}${ONE_CHAR}${star}`;

      case '.*':
        return `${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*.*':
        return `${nodot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '*/*':
        return `${nodot}${star}${SLASH_LITERAL}${ONE_CHAR}${slashDot}${star}`;

      case '**':
        return nodot + globstar(opts);

      case '**/*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${ONE_CHAR}${star}`;

      case '**/*.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${slashDot}${star}${DOT_LITERAL}${ONE_CHAR}${star}`;

      case '**/.*':
        return `(?:${nodot}${globstar(opts)}${SLASH_LITERAL})?${DOT_LITERAL}${ONE_CHAR}${star}`;

      default: {
        const match = /^(.*?)\.(\w+)$/.exec(str);
        if (!match) return;

        const source = create(match[1]);
        if (!source) return;

        return source + DOT_LITERAL + match[2];
      }
    }
  };

  const output = utils.removePrefix(input, state);
  let source = create(output);

  if (source && opts.strictSlashes !== true) {
    source += `${SLASH_LITERAL}?`;
  }

  return source;
};

module.exports = parse;


/***/ }),

/***/ 8016:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const scan = __nccwpck_require__(1781);
const parse = __nccwpck_require__(8265);
const utils = __nccwpck_require__(4059);
const constants = __nccwpck_require__(5595);
const isObject = val => val && typeof val === 'object' && !Array.isArray(val);

/**
 * Creates a matcher function from one or more glob patterns. The
 * returned function takes a string to match as its first argument,
 * and returns true if the string is a match. The returned matcher
 * function also takes a boolean as the second argument that, when true,
 * returns an object with additional information.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch(glob[, options]);
 *
 * const isMatch = picomatch('*.!(*a)');
 * console.log(isMatch('a.a')); //=> false
 * console.log(isMatch('a.b')); //=> true
 *
 * // For environments without `node.js`, `picomatch/posix` provides you a dependency-free matcher, without automatic OS detection.
 * const picomatch = require('picomatch/posix');
 * // the same API, defaulting to posix paths
 * const isMatch = picomatch('a/*');
 * console.log(isMatch('a\\b')); //=> false
 * console.log(isMatch('a/b')); //=> true
 *
 * // you can still configure the matcher function to accept windows paths
 * const isMatch = picomatch('a/*', { options: windows });
 * console.log(isMatch('a\\b')); //=> true
 * console.log(isMatch('a/b')); //=> true
 * ```
 * @name picomatch
 * @param {String|Array} `globs` One or more glob patterns.
 * @param {Object=} `options`
 * @return {Function=} Returns a matcher function.
 * @api public
 */

const picomatch = (glob, options, returnState = false) => {
  if (Array.isArray(glob)) {
    const fns = glob.map(input => picomatch(input, options, returnState));
    const arrayMatcher = str => {
      for (const isMatch of fns) {
        const state = isMatch(str);
        if (state) return state;
      }
      return false;
    };
    return arrayMatcher;
  }

  const isState = isObject(glob) && glob.tokens && glob.input;

  if (glob === '' || (typeof glob !== 'string' && !isState)) {
    throw new TypeError('Expected pattern to be a non-empty string');
  }

  const opts = options || {};
  const posix = opts.windows;
  const regex = isState
    ? picomatch.compileRe(glob, options)
    : picomatch.makeRe(glob, options, false, true);

  const state = regex.state;
  delete regex.state;

  let isIgnored = () => false;
  if (opts.ignore) {
    const ignoreOpts = { ...options, ignore: null, onMatch: null, onResult: null };
    isIgnored = picomatch(opts.ignore, ignoreOpts, returnState);
  }

  const matcher = (input, returnObject = false) => {
    const { isMatch, match, output } = picomatch.test(input, regex, options, { glob, posix });
    const result = { glob, state, regex, posix, input, output, match, isMatch };

    if (typeof opts.onResult === 'function') {
      opts.onResult(result);
    }

    if (isMatch === false) {
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (isIgnored(input)) {
      if (typeof opts.onIgnore === 'function') {
        opts.onIgnore(result);
      }
      result.isMatch = false;
      return returnObject ? result : false;
    }

    if (typeof opts.onMatch === 'function') {
      opts.onMatch(result);
    }
    return returnObject ? result : true;
  };

  if (returnState) {
    matcher.state = state;
  }

  return matcher;
};

/**
 * Test `input` with the given `regex`. This is used by the main
 * `picomatch()` function to test the input string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.test(input, regex[, options]);
 *
 * console.log(picomatch.test('foo/bar', /^(?:([^/]*?)\/([^/]*?))$/));
 * // { isMatch: true, match: [ 'foo/', 'foo', 'bar' ], output: 'foo/bar' }
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp} `regex`
 * @return {Object} Returns an object with matching info.
 * @api public
 */

picomatch.test = (input, regex, options, { glob, posix } = {}) => {
  if (typeof input !== 'string') {
    throw new TypeError('Expected input to be a string');
  }

  if (input === '') {
    return { isMatch: false, output: '' };
  }

  const opts = options || {};
  const format = opts.format || (posix ? utils.toPosixSlashes : null);
  let match = input === glob;
  let output = (match && format) ? format(input) : input;

  if (match === false) {
    output = format ? format(input) : input;
    match = output === glob;
  }

  if (match === false || opts.capture === true) {
    if (opts.matchBase === true || opts.basename === true) {
      match = picomatch.matchBase(input, regex, options, posix);
    } else {
      match = regex.exec(output);
    }
  }

  return { isMatch: Boolean(match), match, output };
};

/**
 * Match the basename of a filepath.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.matchBase(input, glob[, options]);
 * console.log(picomatch.matchBase('foo/bar.js', '*.js'); // true
 * ```
 * @param {String} `input` String to test.
 * @param {RegExp|String} `glob` Glob pattern or regex created by [.makeRe](#makeRe).
 * @return {Boolean}
 * @api public
 */

picomatch.matchBase = (input, glob, options, posix = options && options.windows) => {
  const regex = glob instanceof RegExp ? glob : picomatch.makeRe(glob, options);
  return regex.test(utils.basename(input, { windows: posix }));
};

/**
 * Returns true if **any** of the given glob `patterns` match the specified `string`.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.isMatch(string, patterns[, options]);
 *
 * console.log(picomatch.isMatch('a.a', ['b.*', '*.a'])); //=> true
 * console.log(picomatch.isMatch('a.a', 'b.*')); //=> false
 * ```
 * @param {String|Array} str The string to test.
 * @param {String|Array} patterns One or more glob patterns to use for matching.
 * @param {Object} [options] See available [options](#options).
 * @return {Boolean} Returns true if any patterns match `str`
 * @api public
 */

picomatch.isMatch = (str, patterns, options) => picomatch(patterns, options)(str);

/**
 * Parse a glob pattern to create the source string for a regular
 * expression.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const result = picomatch.parse(pattern[, options]);
 * ```
 * @param {String} `pattern`
 * @param {Object} `options`
 * @return {Object} Returns an object with useful properties and output to be used as a regex source string.
 * @api public
 */

picomatch.parse = (pattern, options) => {
  if (Array.isArray(pattern)) return pattern.map(p => picomatch.parse(p, options));
  return parse(pattern, { ...options, fastpaths: false });
};

/**
 * Scan a glob pattern to separate the pattern into segments.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.scan(input[, options]);
 *
 * const result = picomatch.scan('!./foo/*.js');
 * console.log(result);
 * { prefix: '!./',
 *   input: '!./foo/*.js',
 *   start: 3,
 *   base: 'foo',
 *   glob: '*.js',
 *   isBrace: false,
 *   isBracket: false,
 *   isGlob: true,
 *   isExtglob: false,
 *   isGlobstar: false,
 *   negated: true }
 * ```
 * @param {String} `input` Glob pattern to scan.
 * @param {Object} `options`
 * @return {Object} Returns an object with
 * @api public
 */

picomatch.scan = (input, options) => scan(input, options);

/**
 * Compile a regular expression from the `state` object returned by the
 * [parse()](#parse) method.
 *
 * ```js
 * const picomatch = require('picomatch');
 * const state = picomatch.parse('*.js');
 * // picomatch.compileRe(state[, options]);
 *
 * console.log(picomatch.compileRe(state));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {Object} `state`
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Intended for implementors, this argument allows you to return the raw output from the parser.
 * @param {Boolean} `returnState` Adds the state to a `state` property on the returned regex. Useful for implementors and debugging.
 * @return {RegExp}
 * @api public
 */

picomatch.compileRe = (state, options, returnOutput = false, returnState = false) => {
  if (returnOutput === true) {
    return state.output;
  }

  const opts = options || {};
  const prepend = opts.contains ? '' : '^';
  const append = opts.contains ? '' : '$';

  let source = `${prepend}(?:${state.output})${append}`;
  if (state && state.negated === true) {
    source = `^(?!${source}).*$`;
  }

  const regex = picomatch.toRegex(source, options);
  if (returnState === true) {
    regex.state = state;
  }

  return regex;
};

/**
 * Create a regular expression from a parsed glob pattern.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.makeRe(state[, options]);
 *
 * const result = picomatch.makeRe('*.js');
 * console.log(result);
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `state` The object returned from the `.parse` method.
 * @param {Object} `options`
 * @param {Boolean} `returnOutput` Implementors may use this argument to return the compiled output, instead of a regular expression. This is not exposed on the options to prevent end-users from mutating the result.
 * @param {Boolean} `returnState` Implementors may use this argument to return the state from the parsed glob with the returned regular expression.
 * @return {RegExp} Returns a regex created from the given pattern.
 * @api public
 */

picomatch.makeRe = (input, options = {}, returnOutput = false, returnState = false) => {
  if (!input || typeof input !== 'string') {
    throw new TypeError('Expected a non-empty string');
  }

  let parsed = { negated: false, fastpaths: true };

  if (options.fastpaths !== false && (input[0] === '.' || input[0] === '*')) {
    parsed.output = parse.fastpaths(input, options);
  }

  if (!parsed.output) {
    parsed = parse(input, options);
  }

  return picomatch.compileRe(parsed, options, returnOutput, returnState);
};

/**
 * Create a regular expression from the given regex source string.
 *
 * ```js
 * const picomatch = require('picomatch');
 * // picomatch.toRegex(source[, options]);
 *
 * const { output } = picomatch.parse('*.js');
 * console.log(picomatch.toRegex(output));
 * //=> /^(?:(?!\.)(?=.)[^/]*?\.js)$/
 * ```
 * @param {String} `source` Regular expression source string.
 * @param {Object} `options`
 * @return {RegExp}
 * @api public
 */

picomatch.toRegex = (source, options) => {
  try {
    const opts = options || {};
    return new RegExp(source, opts.flags || (opts.nocase ? 'i' : ''));
  } catch (err) {
    if (options && options.debug === true) throw err;
    return /$^/;
  }
};

/**
 * Picomatch constants.
 * @return {Object}
 */

picomatch.constants = constants;

/**
 * Expose "picomatch"
 */

module.exports = picomatch;


/***/ }),

/***/ 1781:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



const utils = __nccwpck_require__(4059);
const {
  CHAR_ASTERISK,             /* * */
  CHAR_AT,                   /* @ */
  CHAR_BACKWARD_SLASH,       /* \ */
  CHAR_COMMA,                /* , */
  CHAR_DOT,                  /* . */
  CHAR_EXCLAMATION_MARK,     /* ! */
  CHAR_FORWARD_SLASH,        /* / */
  CHAR_LEFT_CURLY_BRACE,     /* { */
  CHAR_LEFT_PARENTHESES,     /* ( */
  CHAR_LEFT_SQUARE_BRACKET,  /* [ */
  CHAR_PLUS,                 /* + */
  CHAR_QUESTION_MARK,        /* ? */
  CHAR_RIGHT_CURLY_BRACE,    /* } */
  CHAR_RIGHT_PARENTHESES,    /* ) */
  CHAR_RIGHT_SQUARE_BRACKET  /* ] */
} = __nccwpck_require__(5595);

const isPathSeparator = code => {
  return code === CHAR_FORWARD_SLASH || code === CHAR_BACKWARD_SLASH;
};

const depth = token => {
  if (token.isPrefix !== true) {
    token.depth = token.isGlobstar ? Infinity : 1;
  }
};

/**
 * Quickly scans a glob pattern and returns an object with a handful of
 * useful properties, like `isGlob`, `path` (the leading non-glob, if it exists),
 * `glob` (the actual pattern), `negated` (true if the path starts with `!` but not
 * with `!(`) and `negatedExtglob` (true if the path starts with `!(`).
 *
 * ```js
 * const pm = require('picomatch');
 * console.log(pm.scan('foo/bar/*.js'));
 * { isGlob: true, input: 'foo/bar/*.js', base: 'foo/bar', glob: '*.js' }
 * ```
 * @param {String} `str`
 * @param {Object} `options`
 * @return {Object} Returns an object with tokens and regex source string.
 * @api public
 */

const scan = (input, options) => {
  const opts = options || {};

  const length = input.length - 1;
  const scanToEnd = opts.parts === true || opts.tokens === true || opts.scanToEnd === true;
  const slashes = [];
  const tokens = [];
  const parts = [];

  let str = input;
  let index = -1;
  let start = 0;
  let lastIndex = 0;
  let isBrace = false;
  let isBracket = false;
  let isGlob = false;
  let isExtglob = false;
  let isGlobstar = false;
  let braceEscaped = false;
  let backslashes = false;
  let negated = false;
  let negatedExtglob = false;
  let finished = false;
  let braces = 0;
  let prev;
  let code;
  let token = { value: '', depth: 0, isGlob: false };

  const eos = () => index >= length;
  const peek = () => str.charCodeAt(index + 1);
  const advance = () => {
    prev = code;
    return str.charCodeAt(++index);
  };

  while (index < length) {
    code = advance();
    let next;

    if (code === CHAR_BACKWARD_SLASH) {
      backslashes = token.backslashes = true;
      code = advance();

      if (code === CHAR_LEFT_CURLY_BRACE) {
        braceEscaped = true;
      }
      continue;
    }

    if (braceEscaped === true || code === CHAR_LEFT_CURLY_BRACE) {
      braces++;

      while (eos() !== true && (code = advance())) {
        if (code === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (code === CHAR_LEFT_CURLY_BRACE) {
          braces++;
          continue;
        }

        if (braceEscaped !== true && code === CHAR_DOT && (code = advance()) === CHAR_DOT) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (braceEscaped !== true && code === CHAR_COMMA) {
          isBrace = token.isBrace = true;
          isGlob = token.isGlob = true;
          finished = true;

          if (scanToEnd === true) {
            continue;
          }

          break;
        }

        if (code === CHAR_RIGHT_CURLY_BRACE) {
          braces--;

          if (braces === 0) {
            braceEscaped = false;
            isBrace = token.isBrace = true;
            finished = true;
            break;
          }
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (code === CHAR_FORWARD_SLASH) {
      slashes.push(index);
      tokens.push(token);
      token = { value: '', depth: 0, isGlob: false };

      if (finished === true) continue;
      if (prev === CHAR_DOT && index === (start + 1)) {
        start += 2;
        continue;
      }

      lastIndex = index + 1;
      continue;
    }

    if (opts.noext !== true) {
      const isExtglobChar = code === CHAR_PLUS
        || code === CHAR_AT
        || code === CHAR_ASTERISK
        || code === CHAR_QUESTION_MARK
        || code === CHAR_EXCLAMATION_MARK;

      if (isExtglobChar === true && peek() === CHAR_LEFT_PARENTHESES) {
        isGlob = token.isGlob = true;
        isExtglob = token.isExtglob = true;
        finished = true;
        if (code === CHAR_EXCLAMATION_MARK && index === start) {
          negatedExtglob = true;
        }

        if (scanToEnd === true) {
          let parens = 0;

          while (eos() !== true && (code = advance())) {
            if (code === CHAR_BACKWARD_SLASH) {
              backslashes = token.backslashes = true;
              advance();
              continue;
            }

            if (code === CHAR_LEFT_PARENTHESES) {
              parens++;
              continue;
            }

            if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
              finished = true;
              break;
            }
          }
          continue;
        }
        break;
      }
    }

    if (code === CHAR_ASTERISK) {
      if (prev === CHAR_ASTERISK) isGlobstar = token.isGlobstar = true;
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_QUESTION_MARK) {
      isGlob = token.isGlob = true;
      finished = true;

      if (scanToEnd === true) {
        continue;
      }
      break;
    }

    if (code === CHAR_LEFT_SQUARE_BRACKET) {
      while (eos() !== true && (next = advance())) {
        if (next === CHAR_BACKWARD_SLASH) {
          backslashes = token.backslashes = true;
          advance();
          continue;
        }

        if (next === CHAR_RIGHT_SQUARE_BRACKET) {
          isBracket = token.isBracket = true;
          isGlob = token.isGlob = true;
          finished = true;
          break;
        }
      }

      if (scanToEnd === true) {
        continue;
      }

      break;
    }

    if (opts.nonegate !== true && code === CHAR_EXCLAMATION_MARK && index === start) {
      negated = token.negated = true;
      start++;
      continue;
    }

    if (opts.noparen !== true && code === CHAR_LEFT_PARENTHESES) {
      isGlob = token.isGlob = true;

      if (scanToEnd === true) {
        let parens = 1;

        while (eos() !== true && (code = advance())) {
          if (code === CHAR_BACKWARD_SLASH) {
            backslashes = token.backslashes = true;
            advance();
            continue;
          }

          if (code === CHAR_LEFT_PARENTHESES) {
            parens++;
            continue;
          }

          if (code === CHAR_RIGHT_PARENTHESES && --parens === 0) {
            finished = true;
            break;
          }
        }
        continue;
      }
      break;
    }

    if (isGlob === true) {
      finished = true;

      if (scanToEnd === true) {
        continue;
      }

      break;
    }
  }

  if (opts.noext === true) {
    isExtglob = false;
    isGlob = false;
  }

  let base = str;
  let prefix = '';
  let glob = '';

  if (start > 0) {
    prefix = str.slice(0, start);
    str = str.slice(start);
    lastIndex -= start;
  }

  if (base && isGlob === true && lastIndex > 0) {
    base = str.slice(0, lastIndex);
    glob = str.slice(lastIndex);
  } else if (isGlob === true) {
    base = '';
    glob = str;
  } else {
    base = str;
  }

  if (base && base !== '' && base !== '/' && base !== str) {
    if (isPathSeparator(base.charCodeAt(base.length - 1))) {
      base = base.slice(0, -1);
    }
  }

  if (opts.unescape === true) {
    if (glob) glob = utils.removeBackslashes(glob);

    if (base && backslashes === true) {
      base = utils.removeBackslashes(base);
    }
  }

  const state = {
    prefix,
    input,
    start,
    base,
    glob,
    isBrace,
    isBracket,
    isGlob,
    isExtglob,
    isGlobstar,
    negated,
    negatedExtglob
  };

  if (opts.tokens === true) {
    state.maxDepth = 0;
    if (!isPathSeparator(code)) {
      tokens.push(token);
    }
    state.tokens = tokens;
  }

  if (opts.parts === true || opts.tokens === true) {
    let prevIndex;

    for (let idx = 0; idx < slashes.length; idx++) {
      const n = prevIndex !== undefined ? prevIndex + 1 : start;
      const i = slashes[idx];
      const value = input.slice(n, i);
      if (opts.tokens) {
        if (idx === 0 && start !== 0) {
          tokens[idx].isPrefix = true;
          tokens[idx].value = prefix;
        } else {
          tokens[idx].value = value;
        }
        depth(tokens[idx]);
        state.maxDepth += tokens[idx].depth;
      }
      if (i >= start) {
        parts.push(value);
        prevIndex = i;
      }
    }

    const n = prevIndex !== undefined ? prevIndex + 1 : start;
    const value = input.slice(n);
    parts.push(value);

    if (opts.tokens && prevIndex && prevIndex + 1 < input.length) {
      tokens[tokens.length - 1].value = value;
      depth(tokens[tokens.length - 1]);
      state.maxDepth += tokens[tokens.length - 1].depth;
    }

    state.slashes = slashes;
    state.parts = parts;
  }

  return state;
};

module.exports = scan;


/***/ }),

/***/ 4059:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

/*global navigator*/


const {
  REGEX_BACKSLASH,
  REGEX_REMOVE_BACKSLASH,
  REGEX_SPECIAL_CHARS,
  REGEX_SPECIAL_CHARS_GLOBAL
} = __nccwpck_require__(5595);

exports.isObject = val => val !== null && typeof val === 'object' && !Array.isArray(val);
exports.hasRegexChars = str => REGEX_SPECIAL_CHARS.test(str);
exports.isRegexChar = str => str.length === 1 && exports.hasRegexChars(str);
exports.escapeRegex = str => str.replace(REGEX_SPECIAL_CHARS_GLOBAL, '\\$1');
exports.toPosixSlashes = str => str.replace(REGEX_BACKSLASH, '/');

exports.isWindows = () => {
  if (typeof navigator !== 'undefined' && navigator.platform) {
    const platform = navigator.platform.toLowerCase();
    return platform === 'win32' || platform === 'windows';
  }

  if (typeof process !== 'undefined' && process.platform) {
    return process.platform === 'win32';
  }

  return false;
};

exports.removeBackslashes = str => {
  return str.replace(REGEX_REMOVE_BACKSLASH, match => {
    return match === '\\' ? '' : match;
  });
};

exports.escapeLast = (input, char, lastIdx) => {
  const idx = input.lastIndexOf(char, lastIdx);
  if (idx === -1) return input;
  if (input[idx - 1] === '\\') return exports.escapeLast(input, char, idx - 1);
  return `${input.slice(0, idx)}\\${input.slice(idx)}`;
};

exports.removePrefix = (input, state = {}) => {
  let output = input;
  if (output.startsWith('./')) {
    output = output.slice(2);
    state.prefix = './';
  }
  return output;
};

exports.wrapOutput = (input, state = {}, options = {}) => {
  const prepend = options.contains ? '' : '^';
  const append = options.contains ? '' : '$';

  let output = `${prepend}(?:${input})${append}`;
  if (state.negated === true) {
    output = `(?:^(?!${output}).*$)`;
  }
  return output;
};

exports.basename = (path, { windows } = {}) => {
  const segs = path.split(windows ? /[\\/]/ : '/');
  const last = segs[segs.length - 1];

  if (last === '') {
    return segs[segs.length - 2];
  }

  return last;
};


/***/ }),

/***/ 4351:
/***/ ((module) => {

/*! queue-microtask. MIT License. Feross Aboukhadijeh <https://feross.org/opensource> */
let promise

module.exports = typeof queueMicrotask === 'function'
  ? queueMicrotask.bind(typeof window !== 'undefined' ? window : global)
  // reuse resolved promise, and allocate it lazily
  : cb => (promise || (promise = Promise.resolve()))
    .then(cb)
    .catch(err => setTimeout(() => { throw err }, 0))


/***/ }),

/***/ 844:
/***/ ((module) => {



function reusify (Constructor) {
  var head = new Constructor()
  var tail = head

  function get () {
    var current = head

    if (current.next) {
      head = current.next
    } else {
      head = new Constructor()
      tail = head
    }

    current.next = null

    return current
  }

  function release (obj) {
    tail.next = obj
    tail = obj
  }

  return {
    get: get,
    release: release
  }
}

module.exports = reusify


/***/ }),

/***/ 2743:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/*! run-parallel. MIT License. Feross Aboukhadijeh <https://feross.org/opensource> */
module.exports = runParallel

const queueMicrotask = __nccwpck_require__(4351)

function runParallel (tasks, cb) {
  let results, pending, keys
  let isSync = true

  if (Array.isArray(tasks)) {
    results = []
    pending = tasks.length
  } else {
    keys = Object.keys(tasks)
    results = {}
    pending = keys.length
  }

  function done (err) {
    function end () {
      if (cb) cb(err, results)
      cb = null
    }
    if (isSync) queueMicrotask(end)
    else end()
  }

  function each (i, err, result) {
    results[i] = result
    if (--pending === 0 || err) {
      done(err)
    }
  }

  if (!pending) {
    // empty
    done(null)
  } else if (keys) {
    // object
    keys.forEach(function (key) {
      tasks[key](function (err, result) { each(key, err, result) })
    })
  } else {
    // array
    tasks.forEach(function (task, i) {
      task(function (err, result) { each(i, err, result) })
    })
  }

  isSync = false
}


/***/ }),

/***/ 7551:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {

/*!
 * to-regex-range <https://github.com/micromatch/to-regex-range>
 *
 * Copyright (c) 2015-present, Jon Schlinkert.
 * Released under the MIT License.
 */



const isNumber = __nccwpck_require__(3102);

const toRegexRange = (min, max, options) => {
  if (isNumber(min) === false) {
    throw new TypeError('toRegexRange: expected the first argument to be a number');
  }

  if (max === void 0 || min === max) {
    return String(min);
  }

  if (isNumber(max) === false) {
    throw new TypeError('toRegexRange: expected the second argument to be a number.');
  }

  let opts = { relaxZeros: true, ...options };
  if (typeof opts.strictZeros === 'boolean') {
    opts.relaxZeros = opts.strictZeros === false;
  }

  let relax = String(opts.relaxZeros);
  let shorthand = String(opts.shorthand);
  let capture = String(opts.capture);
  let wrap = String(opts.wrap);
  let cacheKey = min + ':' + max + '=' + relax + shorthand + capture + wrap;

  if (toRegexRange.cache.hasOwnProperty(cacheKey)) {
    return toRegexRange.cache[cacheKey].result;
  }

  let a = Math.min(min, max);
  let b = Math.max(min, max);

  if (Math.abs(a - b) === 1) {
    let result = min + '|' + max;
    if (opts.capture) {
      return `(${result})`;
    }
    if (opts.wrap === false) {
      return result;
    }
    return `(?:${result})`;
  }

  let isPadded = hasPadding(min) || hasPadding(max);
  let state = { min, max, a, b };
  let positives = [];
  let negatives = [];

  if (isPadded) {
    state.isPadded = isPadded;
    state.maxLen = String(state.max).length;
  }

  if (a < 0) {
    let newMin = b < 0 ? Math.abs(b) : 1;
    negatives = splitToPatterns(newMin, Math.abs(a), state, opts);
    a = state.a = 0;
  }

  if (b >= 0) {
    positives = splitToPatterns(a, b, state, opts);
  }

  state.negatives = negatives;
  state.positives = positives;
  state.result = collatePatterns(negatives, positives, opts);

  if (opts.capture === true) {
    state.result = `(${state.result})`;
  } else if (opts.wrap !== false && (positives.length + negatives.length) > 1) {
    state.result = `(?:${state.result})`;
  }

  toRegexRange.cache[cacheKey] = state;
  return state.result;
};

function collatePatterns(neg, pos, options) {
  let onlyNegative = filterPatterns(neg, pos, '-', false, options) || [];
  let onlyPositive = filterPatterns(pos, neg, '', false, options) || [];
  let intersected = filterPatterns(neg, pos, '-?', true, options) || [];
  let subpatterns = onlyNegative.concat(intersected).concat(onlyPositive);
  return subpatterns.join('|');
}

function splitToRanges(min, max) {
  let nines = 1;
  let zeros = 1;

  let stop = countNines(min, nines);
  let stops = new Set([max]);

  while (min <= stop && stop <= max) {
    stops.add(stop);
    nines += 1;
    stop = countNines(min, nines);
  }

  stop = countZeros(max + 1, zeros) - 1;

  while (min < stop && stop <= max) {
    stops.add(stop);
    zeros += 1;
    stop = countZeros(max + 1, zeros) - 1;
  }

  stops = [...stops];
  stops.sort(compare);
  return stops;
}

/**
 * Convert a range to a regex pattern
 * @param {Number} `start`
 * @param {Number} `stop`
 * @return {String}
 */

function rangeToPattern(start, stop, options) {
  if (start === stop) {
    return { pattern: start, count: [], digits: 0 };
  }

  let zipped = zip(start, stop);
  let digits = zipped.length;
  let pattern = '';
  let count = 0;

  for (let i = 0; i < digits; i++) {
    let [startDigit, stopDigit] = zipped[i];

    if (startDigit === stopDigit) {
      pattern += startDigit;

    } else if (startDigit !== '0' || stopDigit !== '9') {
      pattern += toCharacterClass(startDigit, stopDigit, options);

    } else {
      count++;
    }
  }

  if (count) {
    pattern += options.shorthand === true ? '\\d' : '[0-9]';
  }

  return { pattern, count: [count], digits };
}

function splitToPatterns(min, max, tok, options) {
  let ranges = splitToRanges(min, max);
  let tokens = [];
  let start = min;
  let prev;

  for (let i = 0; i < ranges.length; i++) {
    let max = ranges[i];
    let obj = rangeToPattern(String(start), String(max), options);
    let zeros = '';

    if (!tok.isPadded && prev && prev.pattern === obj.pattern) {
      if (prev.count.length > 1) {
        prev.count.pop();
      }

      prev.count.push(obj.count[0]);
      prev.string = prev.pattern + toQuantifier(prev.count);
      start = max + 1;
      continue;
    }

    if (tok.isPadded) {
      zeros = padZeros(max, tok, options);
    }

    obj.string = zeros + obj.pattern + toQuantifier(obj.count);
    tokens.push(obj);
    start = max + 1;
    prev = obj;
  }

  return tokens;
}

function filterPatterns(arr, comparison, prefix, intersection, options) {
  let result = [];

  for (let ele of arr) {
    let { string } = ele;

    // only push if _both_ are negative...
    if (!intersection && !contains(comparison, 'string', string)) {
      result.push(prefix + string);
    }

    // or _both_ are positive
    if (intersection && contains(comparison, 'string', string)) {
      result.push(prefix + string);
    }
  }
  return result;
}

/**
 * Zip strings
 */

function zip(a, b) {
  let arr = [];
  for (let i = 0; i < a.length; i++) arr.push([a[i], b[i]]);
  return arr;
}

function compare(a, b) {
  return a > b ? 1 : b > a ? -1 : 0;
}

function contains(arr, key, val) {
  return arr.some(ele => ele[key] === val);
}

function countNines(min, len) {
  return Number(String(min).slice(0, -len) + '9'.repeat(len));
}

function countZeros(integer, zeros) {
  return integer - (integer % Math.pow(10, zeros));
}

function toQuantifier(digits) {
  let [start = 0, stop = ''] = digits;
  if (stop || start > 1) {
    return `{${start + (stop ? ',' + stop : '')}}`;
  }
  return '';
}

function toCharacterClass(a, b, options) {
  return `[${a}${(b - a === 1) ? '' : '-'}${b}]`;
}

function hasPadding(str) {
  return /^-?(0+)\d/.test(str);
}

function padZeros(value, tok, options) {
  if (!tok.isPadded) {
    return value;
  }

  let diff = Math.abs(tok.maxLen - String(value).length);
  let relax = options.relaxZeros !== false;

  switch (diff) {
    case 0:
      return '';
    case 1:
      return relax ? '0?' : '0';
    case 2:
      return relax ? '0{0,2}' : '00';
    default: {
      return relax ? `0{0,${diff}}` : `0{${diff}}`;
    }
  }
}

/**
 * Cache
 */

toRegexRange.cache = {};
toRegexRange.clearCache = () => (toRegexRange.cache = {});

/**
 * Expose `toRegexRange`
 */

module.exports = toRegexRange;


/***/ }),

/***/ 181:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("buffer");

/***/ }),

/***/ 4434:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("events");

/***/ }),

/***/ 9896:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("fs");

/***/ }),

/***/ 1421:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:child_process");

/***/ }),

/***/ 8474:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:events");

/***/ }),

/***/ 3024:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:fs");

/***/ }),

/***/ 6760:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:path");

/***/ }),

/***/ 1708:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:process");

/***/ }),

/***/ 857:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("os");

/***/ }),

/***/ 6928:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("path");

/***/ }),

/***/ 932:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("process");

/***/ }),

/***/ 2203:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("stream");

/***/ }),

/***/ 3193:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("string_decoder");

/***/ }),

/***/ 9023:
/***/ ((module) => {

module.exports = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("util");

/***/ }),

/***/ 8909:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { Argument } = __nccwpck_require__(9154);
const { Command } = __nccwpck_require__(4348);
const { CommanderError, InvalidArgumentError } = __nccwpck_require__(1135);
const { Help } = __nccwpck_require__(9754);
const { Option } = __nccwpck_require__(5240);

exports.DM = new Command();

exports.gu = (name) => new Command(name);
exports.Ww = (flags, description) => new Option(flags, description);
exports.er = (name, description) => new Argument(name, description);

/**
 * Expose classes
 */

exports.uB = Command;
exports.c$ = Option;
exports.ef = Argument;
exports._V = Help;

exports.b7 = CommanderError;
exports.Di = InvalidArgumentError;
exports.a2 = InvalidArgumentError; // Deprecated


/***/ }),

/***/ 9154:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Argument {
  /**
   * Initialize a new command argument with the given name and description.
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @param {string} name
   * @param {string} [description]
   */

  constructor(name, description) {
    this.description = description || '';
    this.variadic = false;
    this.parseArg = undefined;
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.argChoices = undefined;

    switch (name[0]) {
      case '<': // e.g. <required>
        this.required = true;
        this._name = name.slice(1, -1);
        break;
      case '[': // e.g. [optional]
        this.required = false;
        this._name = name.slice(1, -1);
        break;
      default:
        this.required = true;
        this._name = name;
        break;
    }

    if (this._name.endsWith('...')) {
      this.variadic = true;
      this._name = this._name.slice(0, -3);
    }
  }

  /**
   * Return argument name.
   *
   * @return {string}
   */

  name() {
    return this._name;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Argument}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Set the custom handler for processing CLI command arguments into argument values.
   *
   * @param {Function} [fn]
   * @return {Argument}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Only allow argument value to be one of choices.
   *
   * @param {string[]} values
   * @return {Argument}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Make argument required.
   *
   * @returns {Argument}
   */
  argRequired() {
    this.required = true;
    return this;
  }

  /**
   * Make argument optional.
   *
   * @returns {Argument}
   */
  argOptional() {
    this.required = false;
    return this;
  }
}

/**
 * Takes an argument and returns its human readable equivalent for help usage.
 *
 * @param {Argument} arg
 * @return {string}
 * @private
 */

function humanReadableArgName(arg) {
  const nameOutput = arg.name() + (arg.variadic === true ? '...' : '');

  return arg.required ? '<' + nameOutput + '>' : '[' + nameOutput + ']';
}

exports.Argument = Argument;
exports.humanReadableArgName = humanReadableArgName;


/***/ }),

/***/ 4348:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const EventEmitter = (__nccwpck_require__(8474).EventEmitter);
const childProcess = __nccwpck_require__(1421);
const path = __nccwpck_require__(6760);
const fs = __nccwpck_require__(3024);
const process = __nccwpck_require__(1708);

const { Argument, humanReadableArgName } = __nccwpck_require__(9154);
const { CommanderError } = __nccwpck_require__(1135);
const { Help, stripColor } = __nccwpck_require__(9754);
const { Option, DualOptions } = __nccwpck_require__(5240);
const { suggestSimilar } = __nccwpck_require__(5030);

class Command extends EventEmitter {
  /**
   * Initialize a new `Command`.
   *
   * @param {string} [name]
   */

  constructor(name) {
    super();
    /** @type {Command[]} */
    this.commands = [];
    /** @type {Option[]} */
    this.options = [];
    this.parent = null;
    this._allowUnknownOption = false;
    this._allowExcessArguments = false;
    /** @type {Argument[]} */
    this.registeredArguments = [];
    this._args = this.registeredArguments; // deprecated old name
    /** @type {string[]} */
    this.args = []; // cli args with options removed
    this.rawArgs = [];
    this.processedArgs = []; // like .args but after custom processing and collecting variadic
    this._scriptPath = null;
    this._name = name || '';
    this._optionValues = {};
    this._optionValueSources = {}; // default, env, cli etc
    this._storeOptionsAsProperties = false;
    this._actionHandler = null;
    this._executableHandler = false;
    this._executableFile = null; // custom name for executable
    this._executableDir = null; // custom search directory for subcommands
    this._defaultCommandName = null;
    this._exitCallback = null;
    this._aliases = [];
    this._combineFlagAndOptionalValue = true;
    this._description = '';
    this._summary = '';
    this._argsDescription = undefined; // legacy
    this._enablePositionalOptions = false;
    this._passThroughOptions = false;
    this._lifeCycleHooks = {}; // a hash of arrays
    /** @type {(boolean | string)} */
    this._showHelpAfterError = false;
    this._showSuggestionAfterError = true;
    this._savedState = null; // used in save/restoreStateBeforeParse

    // see configureOutput() for docs
    this._outputConfiguration = {
      writeOut: (str) => process.stdout.write(str),
      writeErr: (str) => process.stderr.write(str),
      outputError: (str, write) => write(str),
      getOutHelpWidth: () =>
        process.stdout.isTTY ? process.stdout.columns : undefined,
      getErrHelpWidth: () =>
        process.stderr.isTTY ? process.stderr.columns : undefined,
      getOutHasColors: () =>
        useColor() ?? (process.stdout.isTTY && process.stdout.hasColors?.()),
      getErrHasColors: () =>
        useColor() ?? (process.stderr.isTTY && process.stderr.hasColors?.()),
      stripColor: (str) => stripColor(str),
    };

    this._hidden = false;
    /** @type {(Option | null | undefined)} */
    this._helpOption = undefined; // Lazy created on demand. May be null if help option is disabled.
    this._addImplicitHelpCommand = undefined; // undecided whether true or false yet, not inherited
    /** @type {Command} */
    this._helpCommand = undefined; // lazy initialised, inherited
    this._helpConfiguration = {};
    /** @type {string | undefined} */
    this._helpGroupHeading = undefined; // soft initialised when added to parent
    /** @type {string | undefined} */
    this._defaultCommandGroup = undefined;
    /** @type {string | undefined} */
    this._defaultOptionGroup = undefined;
  }

  /**
   * Copy settings that are useful to have in common across root command and subcommands.
   *
   * (Used internally when adding a command using `.command()` so subcommands inherit parent settings.)
   *
   * @param {Command} sourceCommand
   * @return {Command} `this` command for chaining
   */
  copyInheritedSettings(sourceCommand) {
    this._outputConfiguration = sourceCommand._outputConfiguration;
    this._helpOption = sourceCommand._helpOption;
    this._helpCommand = sourceCommand._helpCommand;
    this._helpConfiguration = sourceCommand._helpConfiguration;
    this._exitCallback = sourceCommand._exitCallback;
    this._storeOptionsAsProperties = sourceCommand._storeOptionsAsProperties;
    this._combineFlagAndOptionalValue =
      sourceCommand._combineFlagAndOptionalValue;
    this._allowExcessArguments = sourceCommand._allowExcessArguments;
    this._enablePositionalOptions = sourceCommand._enablePositionalOptions;
    this._showHelpAfterError = sourceCommand._showHelpAfterError;
    this._showSuggestionAfterError = sourceCommand._showSuggestionAfterError;

    return this;
  }

  /**
   * @returns {Command[]}
   * @private
   */

  _getCommandAndAncestors() {
    const result = [];
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    for (let command = this; command; command = command.parent) {
      result.push(command);
    }
    return result;
  }

  /**
   * Define a command.
   *
   * There are two styles of command: pay attention to where to put the description.
   *
   * @example
   * // Command implemented using action handler (description is supplied separately to `.command`)
   * program
   *   .command('clone <source> [destination]')
   *   .description('clone a repository into a newly created directory')
   *   .action((source, destination) => {
   *     console.log('clone command called');
   *   });
   *
   * // Command implemented using separate executable file (description is second parameter to `.command`)
   * program
   *   .command('start <service>', 'start named service')
   *   .command('stop [service]', 'stop named service, or all if no name supplied');
   *
   * @param {string} nameAndArgs - command name and arguments, args are `<required>` or `[optional]` and last may also be `variadic...`
   * @param {(object | string)} [actionOptsOrExecDesc] - configuration options (for action), or description (for executable)
   * @param {object} [execOpts] - configuration options (for executable)
   * @return {Command} returns new command for action handler, or `this` for executable command
   */

  command(nameAndArgs, actionOptsOrExecDesc, execOpts) {
    let desc = actionOptsOrExecDesc;
    let opts = execOpts;
    if (typeof desc === 'object' && desc !== null) {
      opts = desc;
      desc = null;
    }
    opts = opts || {};
    const [, name, args] = nameAndArgs.match(/([^ ]+) *(.*)/);

    const cmd = this.createCommand(name);
    if (desc) {
      cmd.description(desc);
      cmd._executableHandler = true;
    }
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    cmd._hidden = !!(opts.noHelp || opts.hidden); // noHelp is deprecated old name for hidden
    cmd._executableFile = opts.executableFile || null; // Custom name for executable file, set missing to null to match constructor
    if (args) cmd.arguments(args);
    this._registerCommand(cmd);
    cmd.parent = this;
    cmd.copyInheritedSettings(this);

    if (desc) return this;
    return cmd;
  }

  /**
   * Factory routine to create a new unattached command.
   *
   * See .command() for creating an attached subcommand, which uses this routine to
   * create the command. You can override createCommand to customise subcommands.
   *
   * @param {string} [name]
   * @return {Command} new command
   */

  createCommand(name) {
    return new Command(name);
  }

  /**
   * You can customise the help with a subclass of Help by overriding createHelp,
   * or by overriding Help properties using configureHelp().
   *
   * @return {Help}
   */

  createHelp() {
    return Object.assign(new Help(), this.configureHelp());
  }

  /**
   * You can customise the help by overriding Help properties using configureHelp(),
   * or with a subclass of Help by overriding createHelp().
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureHelp(configuration) {
    if (configuration === undefined) return this._helpConfiguration;

    this._helpConfiguration = configuration;
    return this;
  }

  /**
   * The default output goes to stdout and stderr. You can customise this for special
   * applications. You can also customise the display of errors by overriding outputError.
   *
   * The configuration properties are all functions:
   *
   *     // change how output being written, defaults to stdout and stderr
   *     writeOut(str)
   *     writeErr(str)
   *     // change how output being written for errors, defaults to writeErr
   *     outputError(str, write) // used for displaying errors and not used for displaying help
   *     // specify width for wrapping help
   *     getOutHelpWidth()
   *     getErrHelpWidth()
   *     // color support, currently only used with Help
   *     getOutHasColors()
   *     getErrHasColors()
   *     stripColor() // used to remove ANSI escape codes if output does not have colors
   *
   * @param {object} [configuration] - configuration options
   * @return {(Command | object)} `this` command for chaining, or stored configuration
   */

  configureOutput(configuration) {
    if (configuration === undefined) return this._outputConfiguration;

    this._outputConfiguration = {
      ...this._outputConfiguration,
      ...configuration,
    };
    return this;
  }

  /**
   * Display the help or a custom message after an error occurs.
   *
   * @param {(boolean|string)} [displayHelp]
   * @return {Command} `this` command for chaining
   */
  showHelpAfterError(displayHelp = true) {
    if (typeof displayHelp !== 'string') displayHelp = !!displayHelp;
    this._showHelpAfterError = displayHelp;
    return this;
  }

  /**
   * Display suggestion of similar commands for unknown commands, or options for unknown options.
   *
   * @param {boolean} [displaySuggestion]
   * @return {Command} `this` command for chaining
   */
  showSuggestionAfterError(displaySuggestion = true) {
    this._showSuggestionAfterError = !!displaySuggestion;
    return this;
  }

  /**
   * Add a prepared subcommand.
   *
   * See .command() for creating an attached subcommand which inherits settings from its parent.
   *
   * @param {Command} cmd - new subcommand
   * @param {object} [opts] - configuration options
   * @return {Command} `this` command for chaining
   */

  addCommand(cmd, opts) {
    if (!cmd._name) {
      throw new Error(`Command passed to .addCommand() must have a name
- specify the name in Command constructor or using .name()`);
    }

    opts = opts || {};
    if (opts.isDefault) this._defaultCommandName = cmd._name;
    if (opts.noHelp || opts.hidden) cmd._hidden = true; // modifying passed command due to existing implementation

    this._registerCommand(cmd);
    cmd.parent = this;
    cmd._checkForBrokenPassThrough();

    return this;
  }

  /**
   * Factory routine to create a new unattached argument.
   *
   * See .argument() for creating an attached argument, which uses this routine to
   * create the argument. You can override createArgument to return a custom argument.
   *
   * @param {string} name
   * @param {string} [description]
   * @return {Argument} new argument
   */

  createArgument(name, description) {
    return new Argument(name, description);
  }

  /**
   * Define argument syntax for command.
   *
   * The default is that the argument is required, and you can explicitly
   * indicate this with <> around the name. Put [] around the name for an optional argument.
   *
   * @example
   * program.argument('<input-file>');
   * program.argument('[output-file]');
   *
   * @param {string} name
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom argument processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */
  argument(name, description, parseArg, defaultValue) {
    const argument = this.createArgument(name, description);
    if (typeof parseArg === 'function') {
      argument.default(defaultValue).argParser(parseArg);
    } else {
      argument.default(parseArg);
    }
    this.addArgument(argument);
    return this;
  }

  /**
   * Define argument syntax for command, adding multiple at once (without descriptions).
   *
   * See also .argument().
   *
   * @example
   * program.arguments('<cmd> [env]');
   *
   * @param {string} names
   * @return {Command} `this` command for chaining
   */

  arguments(names) {
    names
      .trim()
      .split(/ +/)
      .forEach((detail) => {
        this.argument(detail);
      });
    return this;
  }

  /**
   * Define argument syntax for command, adding a prepared argument.
   *
   * @param {Argument} argument
   * @return {Command} `this` command for chaining
   */
  addArgument(argument) {
    const previousArgument = this.registeredArguments.slice(-1)[0];
    if (previousArgument?.variadic) {
      throw new Error(
        `only the last argument can be variadic '${previousArgument.name()}'`,
      );
    }
    if (
      argument.required &&
      argument.defaultValue !== undefined &&
      argument.parseArg === undefined
    ) {
      throw new Error(
        `a default value for a required argument is never used: '${argument.name()}'`,
      );
    }
    this.registeredArguments.push(argument);
    return this;
  }

  /**
   * Customise or override default help command. By default a help command is automatically added if your command has subcommands.
   *
   * @example
   *    program.helpCommand('help [cmd]');
   *    program.helpCommand('help [cmd]', 'show help');
   *    program.helpCommand(false); // suppress default help command
   *    program.helpCommand(true); // add help command even if no subcommands
   *
   * @param {string|boolean} enableOrNameAndArgs - enable with custom name and/or arguments, or boolean to override whether added
   * @param {string} [description] - custom description
   * @return {Command} `this` command for chaining
   */

  helpCommand(enableOrNameAndArgs, description) {
    if (typeof enableOrNameAndArgs === 'boolean') {
      this._addImplicitHelpCommand = enableOrNameAndArgs;
      if (enableOrNameAndArgs && this._defaultCommandGroup) {
        // make the command to store the group
        this._initCommandGroup(this._getHelpCommand());
      }
      return this;
    }

    const nameAndArgs = enableOrNameAndArgs ?? 'help [command]';
    const [, helpName, helpArgs] = nameAndArgs.match(/([^ ]+) *(.*)/);
    const helpDescription = description ?? 'display help for command';

    const helpCommand = this.createCommand(helpName);
    helpCommand.helpOption(false);
    if (helpArgs) helpCommand.arguments(helpArgs);
    if (helpDescription) helpCommand.description(helpDescription);

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    // init group unless lazy create
    if (enableOrNameAndArgs || description) this._initCommandGroup(helpCommand);

    return this;
  }

  /**
   * Add prepared custom help command.
   *
   * @param {(Command|string|boolean)} helpCommand - custom help command, or deprecated enableOrNameAndArgs as for `.helpCommand()`
   * @param {string} [deprecatedDescription] - deprecated custom description used with custom name only
   * @return {Command} `this` command for chaining
   */
  addHelpCommand(helpCommand, deprecatedDescription) {
    // If not passed an object, call through to helpCommand for backwards compatibility,
    // as addHelpCommand was originally used like helpCommand is now.
    if (typeof helpCommand !== 'object') {
      this.helpCommand(helpCommand, deprecatedDescription);
      return this;
    }

    this._addImplicitHelpCommand = true;
    this._helpCommand = helpCommand;
    this._initCommandGroup(helpCommand);
    return this;
  }

  /**
   * Lazy create help command.
   *
   * @return {(Command|null)}
   * @package
   */
  _getHelpCommand() {
    const hasImplicitHelpCommand =
      this._addImplicitHelpCommand ??
      (this.commands.length &&
        !this._actionHandler &&
        !this._findCommand('help'));

    if (hasImplicitHelpCommand) {
      if (this._helpCommand === undefined) {
        this.helpCommand(undefined, undefined); // use default name and description
      }
      return this._helpCommand;
    }
    return null;
  }

  /**
   * Add hook for life cycle event.
   *
   * @param {string} event
   * @param {Function} listener
   * @return {Command} `this` command for chaining
   */

  hook(event, listener) {
    const allowedValues = ['preSubcommand', 'preAction', 'postAction'];
    if (!allowedValues.includes(event)) {
      throw new Error(`Unexpected value for event passed to hook : '${event}'.
Expecting one of '${allowedValues.join("', '")}'`);
    }
    if (this._lifeCycleHooks[event]) {
      this._lifeCycleHooks[event].push(listener);
    } else {
      this._lifeCycleHooks[event] = [listener];
    }
    return this;
  }

  /**
   * Register callback to use as replacement for calling process.exit.
   *
   * @param {Function} [fn] optional callback which will be passed a CommanderError, defaults to throwing
   * @return {Command} `this` command for chaining
   */

  exitOverride(fn) {
    if (fn) {
      this._exitCallback = fn;
    } else {
      this._exitCallback = (err) => {
        if (err.code !== 'commander.executeSubCommandAsync') {
          throw err;
        } else {
          // Async callback from spawn events, not useful to throw.
        }
      };
    }
    return this;
  }

  /**
   * Call process.exit, and _exitCallback if defined.
   *
   * @param {number} exitCode exit code for using with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   * @return never
   * @private
   */

  _exit(exitCode, code, message) {
    if (this._exitCallback) {
      this._exitCallback(new CommanderError(exitCode, code, message));
      // Expecting this line is not reached.
    }
    process.exit(exitCode);
  }

  /**
   * Register callback `fn` for the command.
   *
   * @example
   * program
   *   .command('serve')
   *   .description('start service')
   *   .action(function() {
   *      // do work here
   *   });
   *
   * @param {Function} fn
   * @return {Command} `this` command for chaining
   */

  action(fn) {
    const listener = (args) => {
      // The .action callback takes an extra parameter which is the command or options.
      const expectedArgsCount = this.registeredArguments.length;
      const actionArgs = args.slice(0, expectedArgsCount);
      if (this._storeOptionsAsProperties) {
        actionArgs[expectedArgsCount] = this; // backwards compatible "options"
      } else {
        actionArgs[expectedArgsCount] = this.opts();
      }
      actionArgs.push(this);

      return fn.apply(this, actionArgs);
    };
    this._actionHandler = listener;
    return this;
  }

  /**
   * Factory routine to create a new unattached option.
   *
   * See .option() for creating an attached option, which uses this routine to
   * create the option. You can override createOption to return a custom option.
   *
   * @param {string} flags
   * @param {string} [description]
   * @return {Option} new option
   */

  createOption(flags, description) {
    return new Option(flags, description);
  }

  /**
   * Wrap parseArgs to catch 'commander.invalidArgument'.
   *
   * @param {(Option | Argument)} target
   * @param {string} value
   * @param {*} previous
   * @param {string} invalidArgumentMessage
   * @private
   */

  _callParseArg(target, value, previous, invalidArgumentMessage) {
    try {
      return target.parseArg(value, previous);
    } catch (err) {
      if (err.code === 'commander.invalidArgument') {
        const message = `${invalidArgumentMessage} ${err.message}`;
        this.error(message, { exitCode: err.exitCode, code: err.code });
      }
      throw err;
    }
  }

  /**
   * Check for option flag conflicts.
   * Register option if no conflicts found, or throw on conflict.
   *
   * @param {Option} option
   * @private
   */

  _registerOption(option) {
    const matchingOption =
      (option.short && this._findOption(option.short)) ||
      (option.long && this._findOption(option.long));
    if (matchingOption) {
      const matchingFlag =
        option.long && this._findOption(option.long)
          ? option.long
          : option.short;
      throw new Error(`Cannot add option '${option.flags}'${this._name && ` to command '${this._name}'`} due to conflicting flag '${matchingFlag}'
-  already used by option '${matchingOption.flags}'`);
    }

    this._initOptionGroup(option);
    this.options.push(option);
  }

  /**
   * Check for command name and alias conflicts with existing commands.
   * Register command if no conflicts found, or throw on conflict.
   *
   * @param {Command} command
   * @private
   */

  _registerCommand(command) {
    const knownBy = (cmd) => {
      return [cmd.name()].concat(cmd.aliases());
    };

    const alreadyUsed = knownBy(command).find((name) =>
      this._findCommand(name),
    );
    if (alreadyUsed) {
      const existingCmd = knownBy(this._findCommand(alreadyUsed)).join('|');
      const newCmd = knownBy(command).join('|');
      throw new Error(
        `cannot add command '${newCmd}' as already have command '${existingCmd}'`,
      );
    }

    this._initCommandGroup(command);
    this.commands.push(command);
  }

  /**
   * Add an option.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addOption(option) {
    this._registerOption(option);

    const oname = option.name();
    const name = option.attributeName();

    // store default value
    if (option.negate) {
      // --no-foo is special and defaults foo to true, unless a --foo option is already defined
      const positiveLongFlag = option.long.replace(/^--no-/, '--');
      if (!this._findOption(positiveLongFlag)) {
        this.setOptionValueWithSource(
          name,
          option.defaultValue === undefined ? true : option.defaultValue,
          'default',
        );
      }
    } else if (option.defaultValue !== undefined) {
      this.setOptionValueWithSource(name, option.defaultValue, 'default');
    }

    // handler for cli and env supplied values
    const handleOptionValue = (val, invalidValueMessage, valueSource) => {
      // val is null for optional option used without an optional-argument.
      // val is undefined for boolean and negated option.
      if (val == null && option.presetArg !== undefined) {
        val = option.presetArg;
      }

      // custom processing
      const oldValue = this.getOptionValue(name);
      if (val !== null && option.parseArg) {
        val = this._callParseArg(option, val, oldValue, invalidValueMessage);
      } else if (val !== null && option.variadic) {
        val = option._collectValue(val, oldValue);
      }

      // Fill-in appropriate missing values. Long winded but easy to follow.
      if (val == null) {
        if (option.negate) {
          val = false;
        } else if (option.isBoolean() || option.optional) {
          val = true;
        } else {
          val = ''; // not normal, parseArg might have failed or be a mock function for testing
        }
      }
      this.setOptionValueWithSource(name, val, valueSource);
    };

    this.on('option:' + oname, (val) => {
      const invalidValueMessage = `error: option '${option.flags}' argument '${val}' is invalid.`;
      handleOptionValue(val, invalidValueMessage, 'cli');
    });

    if (option.envVar) {
      this.on('optionEnv:' + oname, (val) => {
        const invalidValueMessage = `error: option '${option.flags}' value '${val}' from env '${option.envVar}' is invalid.`;
        handleOptionValue(val, invalidValueMessage, 'env');
      });
    }

    return this;
  }

  /**
   * Internal implementation shared by .option() and .requiredOption()
   *
   * @return {Command} `this` command for chaining
   * @private
   */
  _optionEx(config, flags, description, fn, defaultValue) {
    if (typeof flags === 'object' && flags instanceof Option) {
      throw new Error(
        'To add an Option object use addOption() instead of option() or requiredOption()',
      );
    }
    const option = this.createOption(flags, description);
    option.makeOptionMandatory(!!config.mandatory);
    if (typeof fn === 'function') {
      option.default(defaultValue).argParser(fn);
    } else if (fn instanceof RegExp) {
      // deprecated
      const regex = fn;
      fn = (val, def) => {
        const m = regex.exec(val);
        return m ? m[0] : def;
      };
      option.default(defaultValue).argParser(fn);
    } else {
      option.default(fn);
    }

    return this.addOption(option);
  }

  /**
   * Define option with `flags`, `description`, and optional argument parsing function or `defaultValue` or both.
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space. A required
   * option-argument is indicated by `<>` and an optional option-argument by `[]`.
   *
   * See the README for more details, and see also addOption() and requiredOption().
   *
   * @example
   * program
   *     .option('-p, --pepper', 'add pepper')
   *     .option('--pt, --pizza-type <TYPE>', 'type of pizza') // required option-argument
   *     .option('-c, --cheese [CHEESE]', 'add extra cheese', 'mozzarella') // optional option-argument with default
   *     .option('-t, --tip <VALUE>', 'add tip to purchase cost', parseFloat) // custom parse function
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  option(flags, description, parseArg, defaultValue) {
    return this._optionEx({}, flags, description, parseArg, defaultValue);
  }

  /**
   * Add a required option which must have a value after parsing. This usually means
   * the option must be specified on the command line. (Otherwise the same as .option().)
   *
   * The `flags` string contains the short and/or long flags, separated by comma, a pipe or space.
   *
   * @param {string} flags
   * @param {string} [description]
   * @param {(Function|*)} [parseArg] - custom option processing function or default value
   * @param {*} [defaultValue]
   * @return {Command} `this` command for chaining
   */

  requiredOption(flags, description, parseArg, defaultValue) {
    return this._optionEx(
      { mandatory: true },
      flags,
      description,
      parseArg,
      defaultValue,
    );
  }

  /**
   * Alter parsing of short flags with optional values.
   *
   * @example
   * // for `.option('-f,--flag [value]'):
   * program.combineFlagAndOptionalValue(true);  // `-f80` is treated like `--flag=80`, this is the default behaviour
   * program.combineFlagAndOptionalValue(false) // `-fb` is treated like `-f -b`
   *
   * @param {boolean} [combine] - if `true` or omitted, an optional value can be specified directly after the flag.
   * @return {Command} `this` command for chaining
   */
  combineFlagAndOptionalValue(combine = true) {
    this._combineFlagAndOptionalValue = !!combine;
    return this;
  }

  /**
   * Allow unknown options on the command line.
   *
   * @param {boolean} [allowUnknown] - if `true` or omitted, no error will be thrown for unknown options.
   * @return {Command} `this` command for chaining
   */
  allowUnknownOption(allowUnknown = true) {
    this._allowUnknownOption = !!allowUnknown;
    return this;
  }

  /**
   * Allow excess command-arguments on the command line. Pass false to make excess arguments an error.
   *
   * @param {boolean} [allowExcess] - if `true` or omitted, no error will be thrown for excess arguments.
   * @return {Command} `this` command for chaining
   */
  allowExcessArguments(allowExcess = true) {
    this._allowExcessArguments = !!allowExcess;
    return this;
  }

  /**
   * Enable positional options. Positional means global options are specified before subcommands which lets
   * subcommands reuse the same option names, and also enables subcommands to turn on passThroughOptions.
   * The default behaviour is non-positional and global options may appear anywhere on the command line.
   *
   * @param {boolean} [positional]
   * @return {Command} `this` command for chaining
   */
  enablePositionalOptions(positional = true) {
    this._enablePositionalOptions = !!positional;
    return this;
  }

  /**
   * Pass through options that come after command-arguments rather than treat them as command-options,
   * so actual command-options come before command-arguments. Turning this on for a subcommand requires
   * positional options to have been enabled on the program (parent commands).
   * The default behaviour is non-positional and options may appear before or after command-arguments.
   *
   * @param {boolean} [passThrough] for unknown options.
   * @return {Command} `this` command for chaining
   */
  passThroughOptions(passThrough = true) {
    this._passThroughOptions = !!passThrough;
    this._checkForBrokenPassThrough();
    return this;
  }

  /**
   * @private
   */

  _checkForBrokenPassThrough() {
    if (
      this.parent &&
      this._passThroughOptions &&
      !this.parent._enablePositionalOptions
    ) {
      throw new Error(
        `passThroughOptions cannot be used for '${this._name}' without turning on enablePositionalOptions for parent command(s)`,
      );
    }
  }

  /**
   * Whether to store option values as properties on command object,
   * or store separately (specify false). In both cases the option values can be accessed using .opts().
   *
   * @param {boolean} [storeAsProperties=true]
   * @return {Command} `this` command for chaining
   */

  storeOptionsAsProperties(storeAsProperties = true) {
    if (this.options.length) {
      throw new Error('call .storeOptionsAsProperties() before adding options');
    }
    if (Object.keys(this._optionValues).length) {
      throw new Error(
        'call .storeOptionsAsProperties() before setting option values',
      );
    }
    this._storeOptionsAsProperties = !!storeAsProperties;
    return this;
  }

  /**
   * Retrieve option value.
   *
   * @param {string} key
   * @return {object} value
   */

  getOptionValue(key) {
    if (this._storeOptionsAsProperties) {
      return this[key];
    }
    return this._optionValues[key];
  }

  /**
   * Store option value.
   *
   * @param {string} key
   * @param {object} value
   * @return {Command} `this` command for chaining
   */

  setOptionValue(key, value) {
    return this.setOptionValueWithSource(key, value, undefined);
  }

  /**
   * Store option value and where the value came from.
   *
   * @param {string} key
   * @param {object} value
   * @param {string} source - expected values are default/config/env/cli/implied
   * @return {Command} `this` command for chaining
   */

  setOptionValueWithSource(key, value, source) {
    if (this._storeOptionsAsProperties) {
      this[key] = value;
    } else {
      this._optionValues[key] = value;
    }
    this._optionValueSources[key] = source;
    return this;
  }

  /**
   * Get source of option value.
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSource(key) {
    return this._optionValueSources[key];
  }

  /**
   * Get source of option value. See also .optsWithGlobals().
   * Expected values are default | config | env | cli | implied
   *
   * @param {string} key
   * @return {string}
   */

  getOptionValueSourceWithGlobals(key) {
    // global overwrites local, like optsWithGlobals
    let source;
    this._getCommandAndAncestors().forEach((cmd) => {
      if (cmd.getOptionValueSource(key) !== undefined) {
        source = cmd.getOptionValueSource(key);
      }
    });
    return source;
  }

  /**
   * Get user arguments from implied or explicit arguments.
   * Side-effects: set _scriptPath if args included script. Used for default program name, and subcommand searches.
   *
   * @private
   */

  _prepareUserArgs(argv, parseOptions) {
    if (argv !== undefined && !Array.isArray(argv)) {
      throw new Error('first parameter to parse must be array or undefined');
    }
    parseOptions = parseOptions || {};

    // auto-detect argument conventions if nothing supplied
    if (argv === undefined && parseOptions.from === undefined) {
      if (process.versions?.electron) {
        parseOptions.from = 'electron';
      }
      // check node specific options for scenarios where user CLI args follow executable without scriptname
      const execArgv = process.execArgv ?? [];
      if (
        execArgv.includes('-e') ||
        execArgv.includes('--eval') ||
        execArgv.includes('-p') ||
        execArgv.includes('--print')
      ) {
        parseOptions.from = 'eval'; // internal usage, not documented
      }
    }

    // default to using process.argv
    if (argv === undefined) {
      argv = process.argv;
    }
    this.rawArgs = argv.slice();

    // extract the user args and scriptPath
    let userArgs;
    switch (parseOptions.from) {
      case undefined:
      case 'node':
        this._scriptPath = argv[1];
        userArgs = argv.slice(2);
        break;
      case 'electron':
        // @ts-ignore: because defaultApp is an unknown property
        if (process.defaultApp) {
          this._scriptPath = argv[1];
          userArgs = argv.slice(2);
        } else {
          userArgs = argv.slice(1);
        }
        break;
      case 'user':
        userArgs = argv.slice(0);
        break;
      case 'eval':
        userArgs = argv.slice(1);
        break;
      default:
        throw new Error(
          `unexpected parse option { from: '${parseOptions.from}' }`,
        );
    }

    // Find default name for program from arguments.
    if (!this._name && this._scriptPath)
      this.nameFromFilename(this._scriptPath);
    this._name = this._name || 'program';

    return userArgs;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Use parseAsync instead of parse if any of your action handlers are async.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * program.parse(); // parse process.argv and auto-detect electron and special node flags
   * program.parse(process.argv); // assume argv[0] is app and argv[1] is script
   * program.parse(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv] - optional, defaults to process.argv
   * @param {object} [parseOptions] - optionally specify style of options with from: node/user/electron
   * @param {string} [parseOptions.from] - where the args are from: 'node', 'user', 'electron'
   * @return {Command} `this` command for chaining
   */

  parse(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    this._parseCommand([], userArgs);

    return this;
  }

  /**
   * Parse `argv`, setting options and invoking commands when defined.
   *
   * Call with no parameters to parse `process.argv`. Detects Electron and special node options like `node --eval`. Easy mode!
   *
   * Or call with an array of strings to parse, and optionally where the user arguments start by specifying where the arguments are `from`:
   * - `'node'`: default, `argv[0]` is the application and `argv[1]` is the script being run, with user arguments after that
   * - `'electron'`: `argv[0]` is the application and `argv[1]` varies depending on whether the electron application is packaged
   * - `'user'`: just user arguments
   *
   * @example
   * await program.parseAsync(); // parse process.argv and auto-detect electron and special node flags
   * await program.parseAsync(process.argv); // assume argv[0] is app and argv[1] is script
   * await program.parseAsync(my-args, { from: 'user' }); // just user supplied arguments, nothing special about argv[0]
   *
   * @param {string[]} [argv]
   * @param {object} [parseOptions]
   * @param {string} parseOptions.from - where the args are from: 'node', 'user', 'electron'
   * @return {Promise}
   */

  async parseAsync(argv, parseOptions) {
    this._prepareForParse();
    const userArgs = this._prepareUserArgs(argv, parseOptions);
    await this._parseCommand([], userArgs);

    return this;
  }

  _prepareForParse() {
    if (this._savedState === null) {
      this.saveStateBeforeParse();
    } else {
      this.restoreStateBeforeParse();
    }
  }

  /**
   * Called the first time parse is called to save state and allow a restore before subsequent calls to parse.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state saved.
   */
  saveStateBeforeParse() {
    this._savedState = {
      // name is stable if supplied by author, but may be unspecified for root command and deduced during parsing
      _name: this._name,
      // option values before parse have default values (including false for negated options)
      // shallow clones
      _optionValues: { ...this._optionValues },
      _optionValueSources: { ...this._optionValueSources },
    };
  }

  /**
   * Restore state before parse for calls after the first.
   * Not usually called directly, but available for subclasses to save their custom state.
   *
   * This is called in a lazy way. Only commands used in parsing chain will have state restored.
   */
  restoreStateBeforeParse() {
    if (this._storeOptionsAsProperties)
      throw new Error(`Can not call parse again when storeOptionsAsProperties is true.
- either make a new Command for each call to parse, or stop storing options as properties`);

    // clear state from _prepareUserArgs
    this._name = this._savedState._name;
    this._scriptPath = null;
    this.rawArgs = [];
    // clear state from setOptionValueWithSource
    this._optionValues = { ...this._savedState._optionValues };
    this._optionValueSources = { ...this._savedState._optionValueSources };
    // clear state from _parseCommand
    this.args = [];
    // clear state from _processArguments
    this.processedArgs = [];
  }

  /**
   * Throw if expected executable is missing. Add lots of help for author.
   *
   * @param {string} executableFile
   * @param {string} executableDir
   * @param {string} subcommandName
   */
  _checkForMissingExecutable(executableFile, executableDir, subcommandName) {
    if (fs.existsSync(executableFile)) return;

    const executableDirMessage = executableDir
      ? `searched for local subcommand relative to directory '${executableDir}'`
      : 'no directory for search for local subcommand, use .executableDir() to supply a custom directory';
    const executableMissing = `'${executableFile}' does not exist
 - if '${subcommandName}' is not meant to be an executable command, remove description parameter from '.command()' and use '.description()' instead
 - if the default executable name is not suitable, use the executableFile option to supply a custom name or path
 - ${executableDirMessage}`;
    throw new Error(executableMissing);
  }

  /**
   * Execute a sub-command executable.
   *
   * @private
   */

  _executeSubCommand(subcommand, args) {
    args = args.slice();
    let launchWithNode = false; // Use node for source targets so do not need to get permissions correct, and on Windows.
    const sourceExt = ['.js', '.ts', '.tsx', '.mjs', '.cjs'];

    function findFile(baseDir, baseName) {
      // Look for specified file
      const localBin = path.resolve(baseDir, baseName);
      if (fs.existsSync(localBin)) return localBin;

      // Stop looking if candidate already has an expected extension.
      if (sourceExt.includes(path.extname(baseName))) return undefined;

      // Try all the extensions.
      const foundExt = sourceExt.find((ext) =>
        fs.existsSync(`${localBin}${ext}`),
      );
      if (foundExt) return `${localBin}${foundExt}`;

      return undefined;
    }

    // Not checking for help first. Unlikely to have mandatory and executable, and can't robustly test for help flags in external command.
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // executableFile and executableDir might be full path, or just a name
    let executableFile =
      subcommand._executableFile || `${this._name}-${subcommand._name}`;
    let executableDir = this._executableDir || '';
    if (this._scriptPath) {
      let resolvedScriptPath; // resolve possible symlink for installed npm binary
      try {
        resolvedScriptPath = fs.realpathSync(this._scriptPath);
      } catch {
        resolvedScriptPath = this._scriptPath;
      }
      executableDir = path.resolve(
        path.dirname(resolvedScriptPath),
        executableDir,
      );
    }

    // Look for a local file in preference to a command in PATH.
    if (executableDir) {
      let localFile = findFile(executableDir, executableFile);

      // Legacy search using prefix of script name instead of command name
      if (!localFile && !subcommand._executableFile && this._scriptPath) {
        const legacyName = path.basename(
          this._scriptPath,
          path.extname(this._scriptPath),
        );
        if (legacyName !== this._name) {
          localFile = findFile(
            executableDir,
            `${legacyName}-${subcommand._name}`,
          );
        }
      }
      executableFile = localFile || executableFile;
    }

    launchWithNode = sourceExt.includes(path.extname(executableFile));

    let proc;
    if (process.platform !== 'win32') {
      if (launchWithNode) {
        args.unshift(executableFile);
        // add executable arguments to spawn
        args = incrementNodeInspectorPort(process.execArgv).concat(args);

        proc = childProcess.spawn(process.argv[0], args, { stdio: 'inherit' });
      } else {
        proc = childProcess.spawn(executableFile, args, { stdio: 'inherit' });
      }
    } else {
      this._checkForMissingExecutable(
        executableFile,
        executableDir,
        subcommand._name,
      );
      args.unshift(executableFile);
      // add executable arguments to spawn
      args = incrementNodeInspectorPort(process.execArgv).concat(args);
      proc = childProcess.spawn(process.execPath, args, { stdio: 'inherit' });
    }

    if (!proc.killed) {
      // testing mainly to avoid leak warnings during unit tests with mocked spawn
      const signals = ['SIGUSR1', 'SIGUSR2', 'SIGTERM', 'SIGINT', 'SIGHUP'];
      signals.forEach((signal) => {
        process.on(signal, () => {
          if (proc.killed === false && proc.exitCode === null) {
            // @ts-ignore because signals not typed to known strings
            proc.kill(signal);
          }
        });
      });
    }

    // By default terminate process when spawned process terminates.
    const exitCallback = this._exitCallback;
    proc.on('close', (code) => {
      code = code ?? 1; // code is null if spawned process terminated due to a signal
      if (!exitCallback) {
        process.exit(code);
      } else {
        exitCallback(
          new CommanderError(
            code,
            'commander.executeSubCommandAsync',
            '(close)',
          ),
        );
      }
    });
    proc.on('error', (err) => {
      // @ts-ignore: because err.code is an unknown property
      if (err.code === 'ENOENT') {
        this._checkForMissingExecutable(
          executableFile,
          executableDir,
          subcommand._name,
        );
        // @ts-ignore: because err.code is an unknown property
      } else if (err.code === 'EACCES') {
        throw new Error(`'${executableFile}' not executable`);
      }
      if (!exitCallback) {
        process.exit(1);
      } else {
        const wrappedError = new CommanderError(
          1,
          'commander.executeSubCommandAsync',
          '(error)',
        );
        wrappedError.nestedError = err;
        exitCallback(wrappedError);
      }
    });

    // Store the reference to the child process
    this.runningCommand = proc;
  }

  /**
   * @private
   */

  _dispatchSubcommand(commandName, operands, unknown) {
    const subCommand = this._findCommand(commandName);
    if (!subCommand) this.help({ error: true });

    subCommand._prepareForParse();
    let promiseChain;
    promiseChain = this._chainOrCallSubCommandHook(
      promiseChain,
      subCommand,
      'preSubcommand',
    );
    promiseChain = this._chainOrCall(promiseChain, () => {
      if (subCommand._executableHandler) {
        this._executeSubCommand(subCommand, operands.concat(unknown));
      } else {
        return subCommand._parseCommand(operands, unknown);
      }
    });
    return promiseChain;
  }

  /**
   * Invoke help directly if possible, or dispatch if necessary.
   * e.g. help foo
   *
   * @private
   */

  _dispatchHelpCommand(subcommandName) {
    if (!subcommandName) {
      this.help();
    }
    const subCommand = this._findCommand(subcommandName);
    if (subCommand && !subCommand._executableHandler) {
      subCommand.help();
    }

    // Fallback to parsing the help flag to invoke the help.
    return this._dispatchSubcommand(
      subcommandName,
      [],
      [this._getHelpOption()?.long ?? this._getHelpOption()?.short ?? '--help'],
    );
  }

  /**
   * Check this.args against expected this.registeredArguments.
   *
   * @private
   */

  _checkNumberOfArguments() {
    // too few
    this.registeredArguments.forEach((arg, i) => {
      if (arg.required && this.args[i] == null) {
        this.missingArgument(arg.name());
      }
    });
    // too many
    if (
      this.registeredArguments.length > 0 &&
      this.registeredArguments[this.registeredArguments.length - 1].variadic
    ) {
      return;
    }
    if (this.args.length > this.registeredArguments.length) {
      this._excessArguments(this.args);
    }
  }

  /**
   * Process this.args using this.registeredArguments and save as this.processedArgs!
   *
   * @private
   */

  _processArguments() {
    const myParseArg = (argument, value, previous) => {
      // Extra processing for nice error message on parsing failure.
      let parsedValue = value;
      if (value !== null && argument.parseArg) {
        const invalidValueMessage = `error: command-argument value '${value}' is invalid for argument '${argument.name()}'.`;
        parsedValue = this._callParseArg(
          argument,
          value,
          previous,
          invalidValueMessage,
        );
      }
      return parsedValue;
    };

    this._checkNumberOfArguments();

    const processedArgs = [];
    this.registeredArguments.forEach((declaredArg, index) => {
      let value = declaredArg.defaultValue;
      if (declaredArg.variadic) {
        // Collect together remaining arguments for passing together as an array.
        if (index < this.args.length) {
          value = this.args.slice(index);
          if (declaredArg.parseArg) {
            value = value.reduce((processed, v) => {
              return myParseArg(declaredArg, v, processed);
            }, declaredArg.defaultValue);
          }
        } else if (value === undefined) {
          value = [];
        }
      } else if (index < this.args.length) {
        value = this.args[index];
        if (declaredArg.parseArg) {
          value = myParseArg(declaredArg, value, declaredArg.defaultValue);
        }
      }
      processedArgs[index] = value;
    });
    this.processedArgs = processedArgs;
  }

  /**
   * Once we have a promise we chain, but call synchronously until then.
   *
   * @param {(Promise|undefined)} promise
   * @param {Function} fn
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCall(promise, fn) {
    // thenable
    if (promise?.then && typeof promise.then === 'function') {
      // already have a promise, chain callback
      return promise.then(() => fn());
    }
    // callback might return a promise
    return fn();
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallHooks(promise, event) {
    let result = promise;
    const hooks = [];
    this._getCommandAndAncestors()
      .reverse()
      .filter((cmd) => cmd._lifeCycleHooks[event] !== undefined)
      .forEach((hookedCommand) => {
        hookedCommand._lifeCycleHooks[event].forEach((callback) => {
          hooks.push({ hookedCommand, callback });
        });
      });
    if (event === 'postAction') {
      hooks.reverse();
    }

    hooks.forEach((hookDetail) => {
      result = this._chainOrCall(result, () => {
        return hookDetail.callback(hookDetail.hookedCommand, this);
      });
    });
    return result;
  }

  /**
   *
   * @param {(Promise|undefined)} promise
   * @param {Command} subCommand
   * @param {string} event
   * @return {(Promise|undefined)}
   * @private
   */

  _chainOrCallSubCommandHook(promise, subCommand, event) {
    let result = promise;
    if (this._lifeCycleHooks[event] !== undefined) {
      this._lifeCycleHooks[event].forEach((hook) => {
        result = this._chainOrCall(result, () => {
          return hook(this, subCommand);
        });
      });
    }
    return result;
  }

  /**
   * Process arguments in context of this command.
   * Returns action result, in case it is a promise.
   *
   * @private
   */

  _parseCommand(operands, unknown) {
    const parsed = this.parseOptions(unknown);
    this._parseOptionsEnv(); // after cli, so parseArg not called on both cli and env
    this._parseOptionsImplied();
    operands = operands.concat(parsed.operands);
    unknown = parsed.unknown;
    this.args = operands.concat(unknown);

    if (operands && this._findCommand(operands[0])) {
      return this._dispatchSubcommand(operands[0], operands.slice(1), unknown);
    }
    if (
      this._getHelpCommand() &&
      operands[0] === this._getHelpCommand().name()
    ) {
      return this._dispatchHelpCommand(operands[1]);
    }
    if (this._defaultCommandName) {
      this._outputHelpIfRequested(unknown); // Run the help for default command from parent rather than passing to default command
      return this._dispatchSubcommand(
        this._defaultCommandName,
        operands,
        unknown,
      );
    }
    if (
      this.commands.length &&
      this.args.length === 0 &&
      !this._actionHandler &&
      !this._defaultCommandName
    ) {
      // probably missing subcommand and no handler, user needs help (and exit)
      this.help({ error: true });
    }

    this._outputHelpIfRequested(parsed.unknown);
    this._checkForMissingMandatoryOptions();
    this._checkForConflictingOptions();

    // We do not always call this check to avoid masking a "better" error, like unknown command.
    const checkForUnknownOptions = () => {
      if (parsed.unknown.length > 0) {
        this.unknownOption(parsed.unknown[0]);
      }
    };

    const commandEvent = `command:${this.name()}`;
    if (this._actionHandler) {
      checkForUnknownOptions();
      this._processArguments();

      let promiseChain;
      promiseChain = this._chainOrCallHooks(promiseChain, 'preAction');
      promiseChain = this._chainOrCall(promiseChain, () =>
        this._actionHandler(this.processedArgs),
      );
      if (this.parent) {
        promiseChain = this._chainOrCall(promiseChain, () => {
          this.parent.emit(commandEvent, operands, unknown); // legacy
        });
      }
      promiseChain = this._chainOrCallHooks(promiseChain, 'postAction');
      return promiseChain;
    }
    if (this.parent?.listenerCount(commandEvent)) {
      checkForUnknownOptions();
      this._processArguments();
      this.parent.emit(commandEvent, operands, unknown); // legacy
    } else if (operands.length) {
      if (this._findCommand('*')) {
        // legacy default command
        return this._dispatchSubcommand('*', operands, unknown);
      }
      if (this.listenerCount('command:*')) {
        // skip option check, emit event for possible misspelling suggestion
        this.emit('command:*', operands, unknown);
      } else if (this.commands.length) {
        this.unknownCommand();
      } else {
        checkForUnknownOptions();
        this._processArguments();
      }
    } else if (this.commands.length) {
      checkForUnknownOptions();
      // This command has subcommands and nothing hooked up at this level, so display help (and exit).
      this.help({ error: true });
    } else {
      checkForUnknownOptions();
      this._processArguments();
      // fall through for caller to handle after calling .parse()
    }
  }

  /**
   * Find matching command.
   *
   * @private
   * @return {Command | undefined}
   */
  _findCommand(name) {
    if (!name) return undefined;
    return this.commands.find(
      (cmd) => cmd._name === name || cmd._aliases.includes(name),
    );
  }

  /**
   * Return an option matching `arg` if any.
   *
   * @param {string} arg
   * @return {Option}
   * @package
   */

  _findOption(arg) {
    return this.options.find((option) => option.is(arg));
  }

  /**
   * Display an error message if a mandatory option does not have a value.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */

  _checkForMissingMandatoryOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd.options.forEach((anOption) => {
        if (
          anOption.mandatory &&
          cmd.getOptionValue(anOption.attributeName()) === undefined
        ) {
          cmd.missingMandatoryOptionValue(anOption);
        }
      });
    });
  }

  /**
   * Display an error message if conflicting options are used together in this.
   *
   * @private
   */
  _checkForConflictingLocalOptions() {
    const definedNonDefaultOptions = this.options.filter((option) => {
      const optionKey = option.attributeName();
      if (this.getOptionValue(optionKey) === undefined) {
        return false;
      }
      return this.getOptionValueSource(optionKey) !== 'default';
    });

    const optionsWithConflicting = definedNonDefaultOptions.filter(
      (option) => option.conflictsWith.length > 0,
    );

    optionsWithConflicting.forEach((option) => {
      const conflictingAndDefined = definedNonDefaultOptions.find((defined) =>
        option.conflictsWith.includes(defined.attributeName()),
      );
      if (conflictingAndDefined) {
        this._conflictingOption(option, conflictingAndDefined);
      }
    });
  }

  /**
   * Display an error message if conflicting options are used together.
   * Called after checking for help flags in leaf subcommand.
   *
   * @private
   */
  _checkForConflictingOptions() {
    // Walk up hierarchy so can call in subcommand after checking for displaying help.
    this._getCommandAndAncestors().forEach((cmd) => {
      cmd._checkForConflictingLocalOptions();
    });
  }

  /**
   * Parse options from `argv` removing known options,
   * and return argv split into operands and unknown arguments.
   *
   * Side effects: modifies command by storing options. Does not reset state if called again.
   *
   * Examples:
   *
   *     argv => operands, unknown
   *     --known kkk op => [op], []
   *     op --known kkk => [op], []
   *     sub --unknown uuu op => [sub], [--unknown uuu op]
   *     sub -- --unknown uuu op => [sub --unknown uuu op], []
   *
   * @param {string[]} args
   * @return {{operands: string[], unknown: string[]}}
   */

  parseOptions(args) {
    const operands = []; // operands, not options or values
    const unknown = []; // first unknown option and remaining unknown args
    let dest = operands;

    function maybeOption(arg) {
      return arg.length > 1 && arg[0] === '-';
    }

    const negativeNumberArg = (arg) => {
      // return false if not a negative number
      if (!/^-(\d+|\d*\.\d+)(e[+-]?\d+)?$/.test(arg)) return false;
      // negative number is ok unless digit used as an option in command hierarchy
      return !this._getCommandAndAncestors().some((cmd) =>
        cmd.options
          .map((opt) => opt.short)
          .some((short) => /^-\d$/.test(short)),
      );
    };

    // parse options
    let activeVariadicOption = null;
    let activeGroup = null; // working through group of short options, like -abc
    let i = 0;
    while (i < args.length || activeGroup) {
      const arg = activeGroup ?? args[i++];
      activeGroup = null;

      // literal
      if (arg === '--') {
        if (dest === unknown) dest.push(arg);
        dest.push(...args.slice(i));
        break;
      }

      if (
        activeVariadicOption &&
        (!maybeOption(arg) || negativeNumberArg(arg))
      ) {
        this.emit(`option:${activeVariadicOption.name()}`, arg);
        continue;
      }
      activeVariadicOption = null;

      if (maybeOption(arg)) {
        const option = this._findOption(arg);
        // recognised option, call listener to assign value with possible custom processing
        if (option) {
          if (option.required) {
            const value = args[i++];
            if (value === undefined) this.optionMissingArgument(option);
            this.emit(`option:${option.name()}`, value);
          } else if (option.optional) {
            let value = null;
            // historical behaviour is optional value is following arg unless an option
            if (
              i < args.length &&
              (!maybeOption(args[i]) || negativeNumberArg(args[i]))
            ) {
              value = args[i++];
            }
            this.emit(`option:${option.name()}`, value);
          } else {
            // boolean flag
            this.emit(`option:${option.name()}`);
          }
          activeVariadicOption = option.variadic ? option : null;
          continue;
        }
      }

      // Look for combo options following single dash, eat first one if known.
      if (arg.length > 2 && arg[0] === '-' && arg[1] !== '-') {
        const option = this._findOption(`-${arg[1]}`);
        if (option) {
          if (
            option.required ||
            (option.optional && this._combineFlagAndOptionalValue)
          ) {
            // option with value following in same argument
            this.emit(`option:${option.name()}`, arg.slice(2));
          } else {
            // boolean option
            this.emit(`option:${option.name()}`);
            // remove the processed option and keep processing group
            activeGroup = `-${arg.slice(2)}`;
          }
          continue;
        }
      }

      // Look for known long flag with value, like --foo=bar
      if (/^--[^=]+=/.test(arg)) {
        const index = arg.indexOf('=');
        const option = this._findOption(arg.slice(0, index));
        if (option && (option.required || option.optional)) {
          this.emit(`option:${option.name()}`, arg.slice(index + 1));
          continue;
        }
      }

      // Not a recognised option by this command.
      // Might be a command-argument, or subcommand option, or unknown option, or help command or option.

      // An unknown option means further arguments also classified as unknown so can be reprocessed by subcommands.
      // A negative number in a leaf command is not an unknown option.
      if (
        dest === operands &&
        maybeOption(arg) &&
        !(this.commands.length === 0 && negativeNumberArg(arg))
      ) {
        dest = unknown;
      }

      // If using positionalOptions, stop processing our options at subcommand.
      if (
        (this._enablePositionalOptions || this._passThroughOptions) &&
        operands.length === 0 &&
        unknown.length === 0
      ) {
        if (this._findCommand(arg)) {
          operands.push(arg);
          unknown.push(...args.slice(i));
          break;
        } else if (
          this._getHelpCommand() &&
          arg === this._getHelpCommand().name()
        ) {
          operands.push(arg, ...args.slice(i));
          break;
        } else if (this._defaultCommandName) {
          unknown.push(arg, ...args.slice(i));
          break;
        }
      }

      // If using passThroughOptions, stop processing options at first command-argument.
      if (this._passThroughOptions) {
        dest.push(arg, ...args.slice(i));
        break;
      }

      // add arg
      dest.push(arg);
    }

    return { operands, unknown };
  }

  /**
   * Return an object containing local option values as key-value pairs.
   *
   * @return {object}
   */
  opts() {
    if (this._storeOptionsAsProperties) {
      // Preserve original behaviour so backwards compatible when still using properties
      const result = {};
      const len = this.options.length;

      for (let i = 0; i < len; i++) {
        const key = this.options[i].attributeName();
        result[key] =
          key === this._versionOptionName ? this._version : this[key];
      }
      return result;
    }

    return this._optionValues;
  }

  /**
   * Return an object containing merged local and global option values as key-value pairs.
   *
   * @return {object}
   */
  optsWithGlobals() {
    // globals overwrite locals
    return this._getCommandAndAncestors().reduce(
      (combinedOptions, cmd) => Object.assign(combinedOptions, cmd.opts()),
      {},
    );
  }

  /**
   * Display error message and exit (or call exitOverride).
   *
   * @param {string} message
   * @param {object} [errorOptions]
   * @param {string} [errorOptions.code] - an id string representing the error
   * @param {number} [errorOptions.exitCode] - used with process.exit
   */
  error(message, errorOptions) {
    // output handling
    this._outputConfiguration.outputError(
      `${message}\n`,
      this._outputConfiguration.writeErr,
    );
    if (typeof this._showHelpAfterError === 'string') {
      this._outputConfiguration.writeErr(`${this._showHelpAfterError}\n`);
    } else if (this._showHelpAfterError) {
      this._outputConfiguration.writeErr('\n');
      this.outputHelp({ error: true });
    }

    // exit handling
    const config = errorOptions || {};
    const exitCode = config.exitCode || 1;
    const code = config.code || 'commander.error';
    this._exit(exitCode, code, message);
  }

  /**
   * Apply any option related environment variables, if option does
   * not have a value from cli or client code.
   *
   * @private
   */
  _parseOptionsEnv() {
    this.options.forEach((option) => {
      if (option.envVar && option.envVar in process.env) {
        const optionKey = option.attributeName();
        // Priority check. Do not overwrite cli or options from unknown source (client-code).
        if (
          this.getOptionValue(optionKey) === undefined ||
          ['default', 'config', 'env'].includes(
            this.getOptionValueSource(optionKey),
          )
        ) {
          if (option.required || option.optional) {
            // option can take a value
            // keep very simple, optional always takes value
            this.emit(`optionEnv:${option.name()}`, process.env[option.envVar]);
          } else {
            // boolean
            // keep very simple, only care that envVar defined and not the value
            this.emit(`optionEnv:${option.name()}`);
          }
        }
      }
    });
  }

  /**
   * Apply any implied option values, if option is undefined or default value.
   *
   * @private
   */
  _parseOptionsImplied() {
    const dualHelper = new DualOptions(this.options);
    const hasCustomOptionValue = (optionKey) => {
      return (
        this.getOptionValue(optionKey) !== undefined &&
        !['default', 'implied'].includes(this.getOptionValueSource(optionKey))
      );
    };
    this.options
      .filter(
        (option) =>
          option.implied !== undefined &&
          hasCustomOptionValue(option.attributeName()) &&
          dualHelper.valueFromOption(
            this.getOptionValue(option.attributeName()),
            option,
          ),
      )
      .forEach((option) => {
        Object.keys(option.implied)
          .filter((impliedKey) => !hasCustomOptionValue(impliedKey))
          .forEach((impliedKey) => {
            this.setOptionValueWithSource(
              impliedKey,
              option.implied[impliedKey],
              'implied',
            );
          });
      });
  }

  /**
   * Argument `name` is missing.
   *
   * @param {string} name
   * @private
   */

  missingArgument(name) {
    const message = `error: missing required argument '${name}'`;
    this.error(message, { code: 'commander.missingArgument' });
  }

  /**
   * `Option` is missing an argument.
   *
   * @param {Option} option
   * @private
   */

  optionMissingArgument(option) {
    const message = `error: option '${option.flags}' argument missing`;
    this.error(message, { code: 'commander.optionMissingArgument' });
  }

  /**
   * `Option` does not have a value, and is a mandatory option.
   *
   * @param {Option} option
   * @private
   */

  missingMandatoryOptionValue(option) {
    const message = `error: required option '${option.flags}' not specified`;
    this.error(message, { code: 'commander.missingMandatoryOptionValue' });
  }

  /**
   * `Option` conflicts with another option.
   *
   * @param {Option} option
   * @param {Option} conflictingOption
   * @private
   */
  _conflictingOption(option, conflictingOption) {
    // The calling code does not know whether a negated option is the source of the
    // value, so do some work to take an educated guess.
    const findBestOptionFromValue = (option) => {
      const optionKey = option.attributeName();
      const optionValue = this.getOptionValue(optionKey);
      const negativeOption = this.options.find(
        (target) => target.negate && optionKey === target.attributeName(),
      );
      const positiveOption = this.options.find(
        (target) => !target.negate && optionKey === target.attributeName(),
      );
      if (
        negativeOption &&
        ((negativeOption.presetArg === undefined && optionValue === false) ||
          (negativeOption.presetArg !== undefined &&
            optionValue === negativeOption.presetArg))
      ) {
        return negativeOption;
      }
      return positiveOption || option;
    };

    const getErrorMessage = (option) => {
      const bestOption = findBestOptionFromValue(option);
      const optionKey = bestOption.attributeName();
      const source = this.getOptionValueSource(optionKey);
      if (source === 'env') {
        return `environment variable '${bestOption.envVar}'`;
      }
      return `option '${bestOption.flags}'`;
    };

    const message = `error: ${getErrorMessage(option)} cannot be used with ${getErrorMessage(conflictingOption)}`;
    this.error(message, { code: 'commander.conflictingOption' });
  }

  /**
   * Unknown option `flag`.
   *
   * @param {string} flag
   * @private
   */

  unknownOption(flag) {
    if (this._allowUnknownOption) return;
    let suggestion = '';

    if (flag.startsWith('--') && this._showSuggestionAfterError) {
      // Looping to pick up the global options too
      let candidateFlags = [];
      // eslint-disable-next-line @typescript-eslint/no-this-alias
      let command = this;
      do {
        const moreFlags = command
          .createHelp()
          .visibleOptions(command)
          .filter((option) => option.long)
          .map((option) => option.long);
        candidateFlags = candidateFlags.concat(moreFlags);
        command = command.parent;
      } while (command && !command._enablePositionalOptions);
      suggestion = suggestSimilar(flag, candidateFlags);
    }

    const message = `error: unknown option '${flag}'${suggestion}`;
    this.error(message, { code: 'commander.unknownOption' });
  }

  /**
   * Excess arguments, more than expected.
   *
   * @param {string[]} receivedArgs
   * @private
   */

  _excessArguments(receivedArgs) {
    if (this._allowExcessArguments) return;

    const expected = this.registeredArguments.length;
    const s = expected === 1 ? '' : 's';
    const forSubcommand = this.parent ? ` for '${this.name()}'` : '';
    const message = `error: too many arguments${forSubcommand}. Expected ${expected} argument${s} but got ${receivedArgs.length}.`;
    this.error(message, { code: 'commander.excessArguments' });
  }

  /**
   * Unknown command.
   *
   * @private
   */

  unknownCommand() {
    const unknownName = this.args[0];
    let suggestion = '';

    if (this._showSuggestionAfterError) {
      const candidateNames = [];
      this.createHelp()
        .visibleCommands(this)
        .forEach((command) => {
          candidateNames.push(command.name());
          // just visible alias
          if (command.alias()) candidateNames.push(command.alias());
        });
      suggestion = suggestSimilar(unknownName, candidateNames);
    }

    const message = `error: unknown command '${unknownName}'${suggestion}`;
    this.error(message, { code: 'commander.unknownCommand' });
  }

  /**
   * Get or set the program version.
   *
   * This method auto-registers the "-V, --version" option which will print the version number.
   *
   * You can optionally supply the flags and description to override the defaults.
   *
   * @param {string} [str]
   * @param {string} [flags]
   * @param {string} [description]
   * @return {(this | string | undefined)} `this` command for chaining, or version string if no arguments
   */

  version(str, flags, description) {
    if (str === undefined) return this._version;
    this._version = str;
    flags = flags || '-V, --version';
    description = description || 'output the version number';
    const versionOption = this.createOption(flags, description);
    this._versionOptionName = versionOption.attributeName();
    this._registerOption(versionOption);

    this.on('option:' + versionOption.name(), () => {
      this._outputConfiguration.writeOut(`${str}\n`);
      this._exit(0, 'commander.version', str);
    });
    return this;
  }

  /**
   * Set the description.
   *
   * @param {string} [str]
   * @param {object} [argsDescription]
   * @return {(string|Command)}
   */
  description(str, argsDescription) {
    if (str === undefined && argsDescription === undefined)
      return this._description;
    this._description = str;
    if (argsDescription) {
      this._argsDescription = argsDescription;
    }
    return this;
  }

  /**
   * Set the summary. Used when listed as subcommand of parent.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */
  summary(str) {
    if (str === undefined) return this._summary;
    this._summary = str;
    return this;
  }

  /**
   * Set an alias for the command.
   *
   * You may call more than once to add multiple aliases. Only the first alias is shown in the auto-generated help.
   *
   * @param {string} [alias]
   * @return {(string|Command)}
   */

  alias(alias) {
    if (alias === undefined) return this._aliases[0]; // just return first, for backwards compatibility

    /** @type {Command} */
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    let command = this;
    if (
      this.commands.length !== 0 &&
      this.commands[this.commands.length - 1]._executableHandler
    ) {
      // assume adding alias for last added executable subcommand, rather than this
      command = this.commands[this.commands.length - 1];
    }

    if (alias === command._name)
      throw new Error("Command alias can't be the same as its name");
    const matchingCommand = this.parent?._findCommand(alias);
    if (matchingCommand) {
      // c.f. _registerCommand
      const existingCmd = [matchingCommand.name()]
        .concat(matchingCommand.aliases())
        .join('|');
      throw new Error(
        `cannot add alias '${alias}' to command '${this.name()}' as already have command '${existingCmd}'`,
      );
    }

    command._aliases.push(alias);
    return this;
  }

  /**
   * Set aliases for the command.
   *
   * Only the first alias is shown in the auto-generated help.
   *
   * @param {string[]} [aliases]
   * @return {(string[]|Command)}
   */

  aliases(aliases) {
    // Getter for the array of aliases is the main reason for having aliases() in addition to alias().
    if (aliases === undefined) return this._aliases;

    aliases.forEach((alias) => this.alias(alias));
    return this;
  }

  /**
   * Set / get the command usage `str`.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  usage(str) {
    if (str === undefined) {
      if (this._usage) return this._usage;

      const args = this.registeredArguments.map((arg) => {
        return humanReadableArgName(arg);
      });
      return []
        .concat(
          this.options.length || this._helpOption !== null ? '[options]' : [],
          this.commands.length ? '[command]' : [],
          this.registeredArguments.length ? args : [],
        )
        .join(' ');
    }

    this._usage = str;
    return this;
  }

  /**
   * Get or set the name of the command.
   *
   * @param {string} [str]
   * @return {(string|Command)}
   */

  name(str) {
    if (str === undefined) return this._name;
    this._name = str;
    return this;
  }

  /**
   * Set/get the help group heading for this subcommand in parent command's help.
   *
   * @param {string} [heading]
   * @return {Command | string}
   */

  helpGroup(heading) {
    if (heading === undefined) return this._helpGroupHeading ?? '';
    this._helpGroupHeading = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for subcommands added to this command.
   * (This does not override a group set directly on the subcommand using .helpGroup().)
   *
   * @example
   * program.commandsGroup('Development Commands:);
   * program.command('watch')...
   * program.command('lint')...
   * ...
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  commandsGroup(heading) {
    if (heading === undefined) return this._defaultCommandGroup ?? '';
    this._defaultCommandGroup = heading;
    return this;
  }

  /**
   * Set/get the default help group heading for options added to this command.
   * (This does not override a group set directly on the option using .helpGroup().)
   *
   * @example
   * program
   *   .optionsGroup('Development Options:')
   *   .option('-d, --debug', 'output extra debugging')
   *   .option('-p, --profile', 'output profiling information')
   *
   * @param {string} [heading]
   * @returns {Command | string}
   */
  optionsGroup(heading) {
    if (heading === undefined) return this._defaultOptionGroup ?? '';
    this._defaultOptionGroup = heading;
    return this;
  }

  /**
   * @param {Option} option
   * @private
   */
  _initOptionGroup(option) {
    if (this._defaultOptionGroup && !option.helpGroupHeading)
      option.helpGroup(this._defaultOptionGroup);
  }

  /**
   * @param {Command} cmd
   * @private
   */
  _initCommandGroup(cmd) {
    if (this._defaultCommandGroup && !cmd.helpGroup())
      cmd.helpGroup(this._defaultCommandGroup);
  }

  /**
   * Set the name of the command from script filename, such as process.argv[1],
   * or require.main.filename, or __filename.
   *
   * (Used internally and public although not documented in README.)
   *
   * @example
   * program.nameFromFilename(require.main.filename);
   *
   * @param {string} filename
   * @return {Command}
   */

  nameFromFilename(filename) {
    this._name = path.basename(filename, path.extname(filename));

    return this;
  }

  /**
   * Get or set the directory for searching for executable subcommands of this command.
   *
   * @example
   * program.executableDir(__dirname);
   * // or
   * program.executableDir('subcommands');
   *
   * @param {string} [path]
   * @return {(string|null|Command)}
   */

  executableDir(path) {
    if (path === undefined) return this._executableDir;
    this._executableDir = path;
    return this;
  }

  /**
   * Return program help documentation.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to wrap for stderr instead of stdout
   * @return {string}
   */

  helpInformation(contextOptions) {
    const helper = this.createHelp();
    const context = this._getOutputContext(contextOptions);
    helper.prepareContext({
      error: context.error,
      helpWidth: context.helpWidth,
      outputHasColors: context.hasColors,
    });
    const text = helper.formatHelp(this, helper);
    if (context.hasColors) return text;
    return this._outputConfiguration.stripColor(text);
  }

  /**
   * @typedef HelpContext
   * @type {object}
   * @property {boolean} error
   * @property {number} helpWidth
   * @property {boolean} hasColors
   * @property {function} write - includes stripColor if needed
   *
   * @returns {HelpContext}
   * @private
   */

  _getOutputContext(contextOptions) {
    contextOptions = contextOptions || {};
    const error = !!contextOptions.error;
    let baseWrite;
    let hasColors;
    let helpWidth;
    if (error) {
      baseWrite = (str) => this._outputConfiguration.writeErr(str);
      hasColors = this._outputConfiguration.getErrHasColors();
      helpWidth = this._outputConfiguration.getErrHelpWidth();
    } else {
      baseWrite = (str) => this._outputConfiguration.writeOut(str);
      hasColors = this._outputConfiguration.getOutHasColors();
      helpWidth = this._outputConfiguration.getOutHelpWidth();
    }
    const write = (str) => {
      if (!hasColors) str = this._outputConfiguration.stripColor(str);
      return baseWrite(str);
    };
    return { error, write, hasColors, helpWidth };
  }

  /**
   * Output help information for this command.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean } | Function} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  outputHelp(contextOptions) {
    let deprecatedCallback;
    if (typeof contextOptions === 'function') {
      deprecatedCallback = contextOptions;
      contextOptions = undefined;
    }

    const outputContext = this._getOutputContext(contextOptions);
    /** @type {HelpTextEventContext} */
    const eventContext = {
      error: outputContext.error,
      write: outputContext.write,
      command: this,
    };

    this._getCommandAndAncestors()
      .reverse()
      .forEach((command) => command.emit('beforeAllHelp', eventContext));
    this.emit('beforeHelp', eventContext);

    let helpInformation = this.helpInformation({ error: outputContext.error });
    if (deprecatedCallback) {
      helpInformation = deprecatedCallback(helpInformation);
      if (
        typeof helpInformation !== 'string' &&
        !Buffer.isBuffer(helpInformation)
      ) {
        throw new Error('outputHelp callback must return a string or a Buffer');
      }
    }
    outputContext.write(helpInformation);

    if (this._getHelpOption()?.long) {
      this.emit(this._getHelpOption().long); // deprecated
    }
    this.emit('afterHelp', eventContext);
    this._getCommandAndAncestors().forEach((command) =>
      command.emit('afterAllHelp', eventContext),
    );
  }

  /**
   * You can pass in flags and a description to customise the built-in help option.
   * Pass in false to disable the built-in help option.
   *
   * @example
   * program.helpOption('-?, --help' 'show help'); // customise
   * program.helpOption(false); // disable
   *
   * @param {(string | boolean)} flags
   * @param {string} [description]
   * @return {Command} `this` command for chaining
   */

  helpOption(flags, description) {
    // Support enabling/disabling built-in help option.
    if (typeof flags === 'boolean') {
      if (flags) {
        if (this._helpOption === null) this._helpOption = undefined; // reenable
        if (this._defaultOptionGroup) {
          // make the option to store the group
          this._initOptionGroup(this._getHelpOption());
        }
      } else {
        this._helpOption = null; // disable
      }
      return this;
    }

    // Customise flags and description.
    this._helpOption = this.createOption(
      flags ?? '-h, --help',
      description ?? 'display help for command',
    );
    // init group unless lazy create
    if (flags || description) this._initOptionGroup(this._helpOption);

    return this;
  }

  /**
   * Lazy create help option.
   * Returns null if has been disabled with .helpOption(false).
   *
   * @returns {(Option | null)} the help option
   * @package
   */
  _getHelpOption() {
    // Lazy create help option on demand.
    if (this._helpOption === undefined) {
      this.helpOption(undefined, undefined);
    }
    return this._helpOption;
  }

  /**
   * Supply your own option to use for the built-in help option.
   * This is an alternative to using helpOption() to customise the flags and description etc.
   *
   * @param {Option} option
   * @return {Command} `this` command for chaining
   */
  addHelpOption(option) {
    this._helpOption = option;
    this._initOptionGroup(option);
    return this;
  }

  /**
   * Output help information and exit.
   *
   * Outputs built-in help, and custom text added using `.addHelpText()`.
   *
   * @param {{ error: boolean }} [contextOptions] - pass {error:true} to write to stderr instead of stdout
   */

  help(contextOptions) {
    this.outputHelp(contextOptions);
    let exitCode = Number(process.exitCode ?? 0); // process.exitCode does allow a string or an integer, but we prefer just a number
    if (
      exitCode === 0 &&
      contextOptions &&
      typeof contextOptions !== 'function' &&
      contextOptions.error
    ) {
      exitCode = 1;
    }
    // message: do not have all displayed text available so only passing placeholder.
    this._exit(exitCode, 'commander.help', '(outputHelp)');
  }

  /**
   * // Do a little typing to coordinate emit and listener for the help text events.
   * @typedef HelpTextEventContext
   * @type {object}
   * @property {boolean} error
   * @property {Command} command
   * @property {function} write
   */

  /**
   * Add additional text to be displayed with the built-in help.
   *
   * Position is 'before' or 'after' to affect just this command,
   * and 'beforeAll' or 'afterAll' to affect this command and all its subcommands.
   *
   * @param {string} position - before or after built-in help
   * @param {(string | Function)} text - string to add, or a function returning a string
   * @return {Command} `this` command for chaining
   */

  addHelpText(position, text) {
    const allowedValues = ['beforeAll', 'before', 'after', 'afterAll'];
    if (!allowedValues.includes(position)) {
      throw new Error(`Unexpected value for position to addHelpText.
Expecting one of '${allowedValues.join("', '")}'`);
    }

    const helpEvent = `${position}Help`;
    this.on(helpEvent, (/** @type {HelpTextEventContext} */ context) => {
      let helpStr;
      if (typeof text === 'function') {
        helpStr = text({ error: context.error, command: context.command });
      } else {
        helpStr = text;
      }
      // Ignore falsy value when nothing to output.
      if (helpStr) {
        context.write(`${helpStr}\n`);
      }
    });
    return this;
  }

  /**
   * Output help information if help flags specified
   *
   * @param {Array} args - array of options to search for help flags
   * @private
   */

  _outputHelpIfRequested(args) {
    const helpOption = this._getHelpOption();
    const helpRequested = helpOption && args.find((arg) => helpOption.is(arg));
    if (helpRequested) {
      this.outputHelp();
      // (Do not have all displayed text available so only passing placeholder.)
      this._exit(0, 'commander.helpDisplayed', '(outputHelp)');
    }
  }
}

/**
 * Scan arguments and increment port number for inspect calls (to avoid conflicts when spawning new command).
 *
 * @param {string[]} args - array of arguments from node.execArgv
 * @returns {string[]}
 * @private
 */

function incrementNodeInspectorPort(args) {
  // Testing for these options:
  //  --inspect[=[host:]port]
  //  --inspect-brk[=[host:]port]
  //  --inspect-port=[host:]port
  return args.map((arg) => {
    if (!arg.startsWith('--inspect')) {
      return arg;
    }
    let debugOption;
    let debugHost = '127.0.0.1';
    let debugPort = '9229';
    let match;
    if ((match = arg.match(/^(--inspect(-brk)?)$/)) !== null) {
      // e.g. --inspect
      debugOption = match[1];
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+)$/)) !== null
    ) {
      debugOption = match[1];
      if (/^\d+$/.test(match[3])) {
        // e.g. --inspect=1234
        debugPort = match[3];
      } else {
        // e.g. --inspect=localhost
        debugHost = match[3];
      }
    } else if (
      (match = arg.match(/^(--inspect(-brk|-port)?)=([^:]+):(\d+)$/)) !== null
    ) {
      // e.g. --inspect=localhost:1234
      debugOption = match[1];
      debugHost = match[3];
      debugPort = match[4];
    }

    if (debugOption && debugPort !== '0') {
      return `${debugOption}=${debugHost}:${parseInt(debugPort) + 1}`;
    }
    return arg;
  });
}

/**
 * @returns {boolean | undefined}
 * @package
 */
function useColor() {
  // Test for common conventions.
  // NB: the observed behaviour is in combination with how author adds color! For example:
  //   - we do not test NODE_DISABLE_COLORS, but util:styletext does
  //   - we do test NO_COLOR, but Chalk does not
  //
  // References:
  // https://no-color.org
  // https://bixense.com/clicolors/
  // https://github.com/nodejs/node/blob/0a00217a5f67ef4a22384cfc80eb6dd9a917fdc1/lib/internal/tty.js#L109
  // https://github.com/chalk/supports-color/blob/c214314a14bcb174b12b3014b2b0a8de375029ae/index.js#L33
  // (https://force-color.org recent web page from 2023, does not match major javascript implementations)

  if (
    process.env.NO_COLOR ||
    process.env.FORCE_COLOR === '0' ||
    process.env.FORCE_COLOR === 'false'
  )
    return false;
  if (process.env.FORCE_COLOR || process.env.CLICOLOR_FORCE !== undefined)
    return true;
  return undefined;
}

exports.Command = Command;
exports.useColor = useColor; // exporting for tests


/***/ }),

/***/ 1135:
/***/ ((__unused_webpack_module, exports) => {

/**
 * CommanderError class
 */
class CommanderError extends Error {
  /**
   * Constructs the CommanderError class
   * @param {number} exitCode suggested exit code which could be used with process.exit
   * @param {string} code an id string representing the error
   * @param {string} message human-readable description of the error
   */
  constructor(exitCode, code, message) {
    super(message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
    this.code = code;
    this.exitCode = exitCode;
    this.nestedError = undefined;
  }
}

/**
 * InvalidArgumentError class
 */
class InvalidArgumentError extends CommanderError {
  /**
   * Constructs the InvalidArgumentError class
   * @param {string} [message] explanation of why argument is invalid
   */
  constructor(message) {
    super(1, 'commander.invalidArgument', message);
    // properly capture stack trace in Node.js
    Error.captureStackTrace(this, this.constructor);
    this.name = this.constructor.name;
  }
}

exports.CommanderError = CommanderError;
exports.InvalidArgumentError = InvalidArgumentError;


/***/ }),

/***/ 9754:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { humanReadableArgName } = __nccwpck_require__(9154);

/**
 * TypeScript import types for JSDoc, used by Visual Studio Code IntelliSense and `npm run typescript-checkJS`
 * https://www.typescriptlang.org/docs/handbook/jsdoc-supported-types.html#import-types
 * @typedef { import("./argument.js").Argument } Argument
 * @typedef { import("./command.js").Command } Command
 * @typedef { import("./option.js").Option } Option
 */

// Although this is a class, methods are static in style to allow override using subclass or just functions.
class Help {
  constructor() {
    this.helpWidth = undefined;
    this.minWidthToWrap = 40;
    this.sortSubcommands = false;
    this.sortOptions = false;
    this.showGlobalOptions = false;
  }

  /**
   * prepareContext is called by Commander after applying overrides from `Command.configureHelp()`
   * and just before calling `formatHelp()`.
   *
   * Commander just uses the helpWidth and the rest is provided for optional use by more complex subclasses.
   *
   * @param {{ error?: boolean, helpWidth?: number, outputHasColors?: boolean }} contextOptions
   */
  prepareContext(contextOptions) {
    this.helpWidth = this.helpWidth ?? contextOptions.helpWidth ?? 80;
  }

  /**
   * Get an array of the visible subcommands. Includes a placeholder for the implicit help command, if there is one.
   *
   * @param {Command} cmd
   * @returns {Command[]}
   */

  visibleCommands(cmd) {
    const visibleCommands = cmd.commands.filter((cmd) => !cmd._hidden);
    const helpCommand = cmd._getHelpCommand();
    if (helpCommand && !helpCommand._hidden) {
      visibleCommands.push(helpCommand);
    }
    if (this.sortSubcommands) {
      visibleCommands.sort((a, b) => {
        // @ts-ignore: because overloaded return type
        return a.name().localeCompare(b.name());
      });
    }
    return visibleCommands;
  }

  /**
   * Compare options for sort.
   *
   * @param {Option} a
   * @param {Option} b
   * @returns {number}
   */
  compareOptions(a, b) {
    const getSortKey = (option) => {
      // WYSIWYG for order displayed in help. Short used for comparison if present. No special handling for negated.
      return option.short
        ? option.short.replace(/^-/, '')
        : option.long.replace(/^--/, '');
    };
    return getSortKey(a).localeCompare(getSortKey(b));
  }

  /**
   * Get an array of the visible options. Includes a placeholder for the implicit help option, if there is one.
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleOptions(cmd) {
    const visibleOptions = cmd.options.filter((option) => !option.hidden);
    // Built-in help option.
    const helpOption = cmd._getHelpOption();
    if (helpOption && !helpOption.hidden) {
      // Automatically hide conflicting flags. Bit dubious but a historical behaviour that is convenient for single-command programs.
      const removeShort = helpOption.short && cmd._findOption(helpOption.short);
      const removeLong = helpOption.long && cmd._findOption(helpOption.long);
      if (!removeShort && !removeLong) {
        visibleOptions.push(helpOption); // no changes needed
      } else if (helpOption.long && !removeLong) {
        visibleOptions.push(
          cmd.createOption(helpOption.long, helpOption.description),
        );
      } else if (helpOption.short && !removeShort) {
        visibleOptions.push(
          cmd.createOption(helpOption.short, helpOption.description),
        );
      }
    }
    if (this.sortOptions) {
      visibleOptions.sort(this.compareOptions);
    }
    return visibleOptions;
  }

  /**
   * Get an array of the visible global options. (Not including help.)
   *
   * @param {Command} cmd
   * @returns {Option[]}
   */

  visibleGlobalOptions(cmd) {
    if (!this.showGlobalOptions) return [];

    const globalOptions = [];
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      const visibleOptions = ancestorCmd.options.filter(
        (option) => !option.hidden,
      );
      globalOptions.push(...visibleOptions);
    }
    if (this.sortOptions) {
      globalOptions.sort(this.compareOptions);
    }
    return globalOptions;
  }

  /**
   * Get an array of the arguments if any have a description.
   *
   * @param {Command} cmd
   * @returns {Argument[]}
   */

  visibleArguments(cmd) {
    // Side effect! Apply the legacy descriptions before the arguments are displayed.
    if (cmd._argsDescription) {
      cmd.registeredArguments.forEach((argument) => {
        argument.description =
          argument.description || cmd._argsDescription[argument.name()] || '';
      });
    }

    // If there are any arguments with a description then return all the arguments.
    if (cmd.registeredArguments.find((argument) => argument.description)) {
      return cmd.registeredArguments;
    }
    return [];
  }

  /**
   * Get the command term to show in the list of subcommands.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandTerm(cmd) {
    // Legacy. Ignores custom usage string, and nested commands.
    const args = cmd.registeredArguments
      .map((arg) => humanReadableArgName(arg))
      .join(' ');
    return (
      cmd._name +
      (cmd._aliases[0] ? '|' + cmd._aliases[0] : '') +
      (cmd.options.length ? ' [options]' : '') + // simplistic check for non-help option
      (args ? ' ' + args : '')
    );
  }

  /**
   * Get the option term to show in the list of options.
   *
   * @param {Option} option
   * @returns {string}
   */

  optionTerm(option) {
    return option.flags;
  }

  /**
   * Get the argument term to show in the list of arguments.
   *
   * @param {Argument} argument
   * @returns {string}
   */

  argumentTerm(argument) {
    return argument.name();
  }

  /**
   * Get the longest command term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestSubcommandTermLength(cmd, helper) {
    return helper.visibleCommands(cmd).reduce((max, command) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleSubcommandTerm(helper.subcommandTerm(command)),
        ),
      );
    }, 0);
  }

  /**
   * Get the longest option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestOptionTermLength(cmd, helper) {
    return helper.visibleOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest global option term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestGlobalOptionTermLength(cmd, helper) {
    return helper.visibleGlobalOptions(cmd).reduce((max, option) => {
      return Math.max(
        max,
        this.displayWidth(helper.styleOptionTerm(helper.optionTerm(option))),
      );
    }, 0);
  }

  /**
   * Get the longest argument term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  longestArgumentTermLength(cmd, helper) {
    return helper.visibleArguments(cmd).reduce((max, argument) => {
      return Math.max(
        max,
        this.displayWidth(
          helper.styleArgumentTerm(helper.argumentTerm(argument)),
        ),
      );
    }, 0);
  }

  /**
   * Get the command usage to be displayed at the top of the built-in help.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandUsage(cmd) {
    // Usage
    let cmdName = cmd._name;
    if (cmd._aliases[0]) {
      cmdName = cmdName + '|' + cmd._aliases[0];
    }
    let ancestorCmdNames = '';
    for (
      let ancestorCmd = cmd.parent;
      ancestorCmd;
      ancestorCmd = ancestorCmd.parent
    ) {
      ancestorCmdNames = ancestorCmd.name() + ' ' + ancestorCmdNames;
    }
    return ancestorCmdNames + cmdName + ' ' + cmd.usage();
  }

  /**
   * Get the description for the command.
   *
   * @param {Command} cmd
   * @returns {string}
   */

  commandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.description();
  }

  /**
   * Get the subcommand summary to show in the list of subcommands.
   * (Fallback to description for backwards compatibility.)
   *
   * @param {Command} cmd
   * @returns {string}
   */

  subcommandDescription(cmd) {
    // @ts-ignore: because overloaded return type
    return cmd.summary() || cmd.description();
  }

  /**
   * Get the option description to show in the list of options.
   *
   * @param {Option} option
   * @return {string}
   */

  optionDescription(option) {
    const extraInfo = [];

    if (option.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${option.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (option.defaultValue !== undefined) {
      // default for boolean and negated more for programmer than end user,
      // but show true/false for boolean option as may be for hand-rolled env or config processing.
      const showDefault =
        option.required ||
        option.optional ||
        (option.isBoolean() && typeof option.defaultValue === 'boolean');
      if (showDefault) {
        extraInfo.push(
          `default: ${option.defaultValueDescription || JSON.stringify(option.defaultValue)}`,
        );
      }
    }
    // preset for boolean and negated are more for programmer than end user
    if (option.presetArg !== undefined && option.optional) {
      extraInfo.push(`preset: ${JSON.stringify(option.presetArg)}`);
    }
    if (option.envVar !== undefined) {
      extraInfo.push(`env: ${option.envVar}`);
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (option.description) {
        return `${option.description} ${extraDescription}`;
      }
      return extraDescription;
    }

    return option.description;
  }

  /**
   * Get the argument description to show in the list of arguments.
   *
   * @param {Argument} argument
   * @return {string}
   */

  argumentDescription(argument) {
    const extraInfo = [];
    if (argument.argChoices) {
      extraInfo.push(
        // use stringify to match the display of the default value
        `choices: ${argument.argChoices.map((choice) => JSON.stringify(choice)).join(', ')}`,
      );
    }
    if (argument.defaultValue !== undefined) {
      extraInfo.push(
        `default: ${argument.defaultValueDescription || JSON.stringify(argument.defaultValue)}`,
      );
    }
    if (extraInfo.length > 0) {
      const extraDescription = `(${extraInfo.join(', ')})`;
      if (argument.description) {
        return `${argument.description} ${extraDescription}`;
      }
      return extraDescription;
    }
    return argument.description;
  }

  /**
   * Format a list of items, given a heading and an array of formatted items.
   *
   * @param {string} heading
   * @param {string[]} items
   * @param {Help} helper
   * @returns string[]
   */
  formatItemList(heading, items, helper) {
    if (items.length === 0) return [];

    return [helper.styleTitle(heading), ...items, ''];
  }

  /**
   * Group items by their help group heading.
   *
   * @param {Command[] | Option[]} unsortedItems
   * @param {Command[] | Option[]} visibleItems
   * @param {Function} getGroup
   * @returns {Map<string, Command[] | Option[]>}
   */
  groupItems(unsortedItems, visibleItems, getGroup) {
    const result = new Map();
    // Add groups in order of appearance in unsortedItems.
    unsortedItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) result.set(group, []);
    });
    // Add items in order of appearance in visibleItems.
    visibleItems.forEach((item) => {
      const group = getGroup(item);
      if (!result.has(group)) {
        result.set(group, []);
      }
      result.get(group).push(item);
    });
    return result;
  }

  /**
   * Generate the built-in help text.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {string}
   */

  formatHelp(cmd, helper) {
    const termWidth = helper.padWidth(cmd, helper);
    const helpWidth = helper.helpWidth ?? 80; // in case prepareContext() was not called

    function callFormatItem(term, description) {
      return helper.formatItem(term, termWidth, description, helper);
    }

    // Usage
    let output = [
      `${helper.styleTitle('Usage:')} ${helper.styleUsage(helper.commandUsage(cmd))}`,
      '',
    ];

    // Description
    const commandDescription = helper.commandDescription(cmd);
    if (commandDescription.length > 0) {
      output = output.concat([
        helper.boxWrap(
          helper.styleCommandDescription(commandDescription),
          helpWidth,
        ),
        '',
      ]);
    }

    // Arguments
    const argumentList = helper.visibleArguments(cmd).map((argument) => {
      return callFormatItem(
        helper.styleArgumentTerm(helper.argumentTerm(argument)),
        helper.styleArgumentDescription(helper.argumentDescription(argument)),
      );
    });
    output = output.concat(
      this.formatItemList('Arguments:', argumentList, helper),
    );

    // Options
    const optionGroups = this.groupItems(
      cmd.options,
      helper.visibleOptions(cmd),
      (option) => option.helpGroupHeading ?? 'Options:',
    );
    optionGroups.forEach((options, group) => {
      const optionList = options.map((option) => {
        return callFormatItem(
          helper.styleOptionTerm(helper.optionTerm(option)),
          helper.styleOptionDescription(helper.optionDescription(option)),
        );
      });
      output = output.concat(this.formatItemList(group, optionList, helper));
    });

    if (helper.showGlobalOptions) {
      const globalOptionList = helper
        .visibleGlobalOptions(cmd)
        .map((option) => {
          return callFormatItem(
            helper.styleOptionTerm(helper.optionTerm(option)),
            helper.styleOptionDescription(helper.optionDescription(option)),
          );
        });
      output = output.concat(
        this.formatItemList('Global Options:', globalOptionList, helper),
      );
    }

    // Commands
    const commandGroups = this.groupItems(
      cmd.commands,
      helper.visibleCommands(cmd),
      (sub) => sub.helpGroup() || 'Commands:',
    );
    commandGroups.forEach((commands, group) => {
      const commandList = commands.map((sub) => {
        return callFormatItem(
          helper.styleSubcommandTerm(helper.subcommandTerm(sub)),
          helper.styleSubcommandDescription(helper.subcommandDescription(sub)),
        );
      });
      output = output.concat(this.formatItemList(group, commandList, helper));
    });

    return output.join('\n');
  }

  /**
   * Return display width of string, ignoring ANSI escape sequences. Used in padding and wrapping calculations.
   *
   * @param {string} str
   * @returns {number}
   */
  displayWidth(str) {
    return stripColor(str).length;
  }

  /**
   * Style the title for displaying in the help. Called with 'Usage:', 'Options:', etc.
   *
   * @param {string} str
   * @returns {string}
   */
  styleTitle(str) {
    return str;
  }

  styleUsage(str) {
    // Usage has lots of parts the user might like to color separately! Assume default usage string which is formed like:
    //    command subcommand [options] [command] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word === '[command]') return this.styleSubcommandText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleCommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleCommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleOptionDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleSubcommandDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleArgumentDescription(str) {
    return this.styleDescriptionText(str);
  }
  styleDescriptionText(str) {
    return str;
  }
  styleOptionTerm(str) {
    return this.styleOptionText(str);
  }
  styleSubcommandTerm(str) {
    // This is very like usage with lots of parts! Assume default string which is formed like:
    //    subcommand [options] <foo> [bar]
    return str
      .split(' ')
      .map((word) => {
        if (word === '[options]') return this.styleOptionText(word);
        if (word[0] === '[' || word[0] === '<')
          return this.styleArgumentText(word);
        return this.styleSubcommandText(word); // Restrict to initial words?
      })
      .join(' ');
  }
  styleArgumentTerm(str) {
    return this.styleArgumentText(str);
  }
  styleOptionText(str) {
    return str;
  }
  styleArgumentText(str) {
    return str;
  }
  styleSubcommandText(str) {
    return str;
  }
  styleCommandText(str) {
    return str;
  }

  /**
   * Calculate the pad width from the maximum term length.
   *
   * @param {Command} cmd
   * @param {Help} helper
   * @returns {number}
   */

  padWidth(cmd, helper) {
    return Math.max(
      helper.longestOptionTermLength(cmd, helper),
      helper.longestGlobalOptionTermLength(cmd, helper),
      helper.longestSubcommandTermLength(cmd, helper),
      helper.longestArgumentTermLength(cmd, helper),
    );
  }

  /**
   * Detect manually wrapped and indented strings by checking for line break followed by whitespace.
   *
   * @param {string} str
   * @returns {boolean}
   */
  preformatted(str) {
    return /\n[^\S\r\n]/.test(str);
  }

  /**
   * Format the "item", which consists of a term and description. Pad the term and wrap the description, indenting the following lines.
   *
   * So "TTT", 5, "DDD DDDD DD DDD" might be formatted for this.helpWidth=17 like so:
   *   TTT  DDD DDDD
   *        DD DDD
   *
   * @param {string} term
   * @param {number} termWidth
   * @param {string} description
   * @param {Help} helper
   * @returns {string}
   */
  formatItem(term, termWidth, description, helper) {
    const itemIndent = 2;
    const itemIndentStr = ' '.repeat(itemIndent);
    if (!description) return itemIndentStr + term;

    // Pad the term out to a consistent width, so descriptions are aligned.
    const paddedTerm = term.padEnd(
      termWidth + term.length - helper.displayWidth(term),
    );

    // Format the description.
    const spacerWidth = 2; // between term and description
    const helpWidth = this.helpWidth ?? 80; // in case prepareContext() was not called
    const remainingWidth = helpWidth - termWidth - spacerWidth - itemIndent;
    let formattedDescription;
    if (
      remainingWidth < this.minWidthToWrap ||
      helper.preformatted(description)
    ) {
      formattedDescription = description;
    } else {
      const wrappedDescription = helper.boxWrap(description, remainingWidth);
      formattedDescription = wrappedDescription.replace(
        /\n/g,
        '\n' + ' '.repeat(termWidth + spacerWidth),
      );
    }

    // Construct and overall indent.
    return (
      itemIndentStr +
      paddedTerm +
      ' '.repeat(spacerWidth) +
      formattedDescription.replace(/\n/g, `\n${itemIndentStr}`)
    );
  }

  /**
   * Wrap a string at whitespace, preserving existing line breaks.
   * Wrapping is skipped if the width is less than `minWidthToWrap`.
   *
   * @param {string} str
   * @param {number} width
   * @returns {string}
   */
  boxWrap(str, width) {
    if (width < this.minWidthToWrap) return str;

    const rawLines = str.split(/\r\n|\n/);
    // split up text by whitespace
    const chunkPattern = /[\s]*[^\s]+/g;
    const wrappedLines = [];
    rawLines.forEach((line) => {
      const chunks = line.match(chunkPattern);
      if (chunks === null) {
        wrappedLines.push('');
        return;
      }

      let sumChunks = [chunks.shift()];
      let sumWidth = this.displayWidth(sumChunks[0]);
      chunks.forEach((chunk) => {
        const visibleWidth = this.displayWidth(chunk);
        // Accumulate chunks while they fit into width.
        if (sumWidth + visibleWidth <= width) {
          sumChunks.push(chunk);
          sumWidth += visibleWidth;
          return;
        }
        wrappedLines.push(sumChunks.join(''));

        const nextChunk = chunk.trimStart(); // trim space at line break
        sumChunks = [nextChunk];
        sumWidth = this.displayWidth(nextChunk);
      });
      wrappedLines.push(sumChunks.join(''));
    });

    return wrappedLines.join('\n');
  }
}

/**
 * Strip style ANSI escape sequences from the string. In particular, SGR (Select Graphic Rendition) codes.
 *
 * @param {string} str
 * @returns {string}
 * @package
 */

function stripColor(str) {
  // eslint-disable-next-line no-control-regex
  const sgrPattern = /\x1b\[\d*(;\d*)*m/g;
  return str.replace(sgrPattern, '');
}

exports.Help = Help;
exports.stripColor = stripColor;


/***/ }),

/***/ 5240:
/***/ ((__unused_webpack_module, exports, __nccwpck_require__) => {

const { InvalidArgumentError } = __nccwpck_require__(1135);

class Option {
  /**
   * Initialize a new `Option` with the given `flags` and `description`.
   *
   * @param {string} flags
   * @param {string} [description]
   */

  constructor(flags, description) {
    this.flags = flags;
    this.description = description || '';

    this.required = flags.includes('<'); // A value must be supplied when the option is specified.
    this.optional = flags.includes('['); // A value is optional when the option is specified.
    // variadic test ignores <value,...> et al which might be used to describe custom splitting of single argument
    this.variadic = /\w\.\.\.[>\]]$/.test(flags); // The option can take multiple values.
    this.mandatory = false; // The option must have a value after parsing, which usually means it must be specified on command line.
    const optionFlags = splitOptionFlags(flags);
    this.short = optionFlags.shortFlag; // May be a short flag, undefined, or even a long flag (if option has two long flags).
    this.long = optionFlags.longFlag;
    this.negate = false;
    if (this.long) {
      this.negate = this.long.startsWith('--no-');
    }
    this.defaultValue = undefined;
    this.defaultValueDescription = undefined;
    this.presetArg = undefined;
    this.envVar = undefined;
    this.parseArg = undefined;
    this.hidden = false;
    this.argChoices = undefined;
    this.conflictsWith = [];
    this.implied = undefined;
    this.helpGroupHeading = undefined; // soft initialised when option added to command
  }

  /**
   * Set the default value, and optionally supply the description to be displayed in the help.
   *
   * @param {*} value
   * @param {string} [description]
   * @return {Option}
   */

  default(value, description) {
    this.defaultValue = value;
    this.defaultValueDescription = description;
    return this;
  }

  /**
   * Preset to use when option used without option-argument, especially optional but also boolean and negated.
   * The custom processing (parseArg) is called.
   *
   * @example
   * new Option('--color').default('GREYSCALE').preset('RGB');
   * new Option('--donate [amount]').preset('20').argParser(parseFloat);
   *
   * @param {*} arg
   * @return {Option}
   */

  preset(arg) {
    this.presetArg = arg;
    return this;
  }

  /**
   * Add option name(s) that conflict with this option.
   * An error will be displayed if conflicting options are found during parsing.
   *
   * @example
   * new Option('--rgb').conflicts('cmyk');
   * new Option('--js').conflicts(['ts', 'jsx']);
   *
   * @param {(string | string[])} names
   * @return {Option}
   */

  conflicts(names) {
    this.conflictsWith = this.conflictsWith.concat(names);
    return this;
  }

  /**
   * Specify implied option values for when this option is set and the implied options are not.
   *
   * The custom processing (parseArg) is not called on the implied values.
   *
   * @example
   * program
   *   .addOption(new Option('--log', 'write logging information to file'))
   *   .addOption(new Option('--trace', 'log extra details').implies({ log: 'trace.txt' }));
   *
   * @param {object} impliedOptionValues
   * @return {Option}
   */
  implies(impliedOptionValues) {
    let newImplied = impliedOptionValues;
    if (typeof impliedOptionValues === 'string') {
      // string is not documented, but easy mistake and we can do what user probably intended.
      newImplied = { [impliedOptionValues]: true };
    }
    this.implied = Object.assign(this.implied || {}, newImplied);
    return this;
  }

  /**
   * Set environment variable to check for option value.
   *
   * An environment variable is only used if when processed the current option value is
   * undefined, or the source of the current value is 'default' or 'config' or 'env'.
   *
   * @param {string} name
   * @return {Option}
   */

  env(name) {
    this.envVar = name;
    return this;
  }

  /**
   * Set the custom handler for processing CLI option arguments into option values.
   *
   * @param {Function} [fn]
   * @return {Option}
   */

  argParser(fn) {
    this.parseArg = fn;
    return this;
  }

  /**
   * Whether the option is mandatory and must have a value after parsing.
   *
   * @param {boolean} [mandatory=true]
   * @return {Option}
   */

  makeOptionMandatory(mandatory = true) {
    this.mandatory = !!mandatory;
    return this;
  }

  /**
   * Hide option in help.
   *
   * @param {boolean} [hide=true]
   * @return {Option}
   */

  hideHelp(hide = true) {
    this.hidden = !!hide;
    return this;
  }

  /**
   * @package
   */

  _collectValue(value, previous) {
    if (previous === this.defaultValue || !Array.isArray(previous)) {
      return [value];
    }

    previous.push(value);
    return previous;
  }

  /**
   * Only allow option value to be one of choices.
   *
   * @param {string[]} values
   * @return {Option}
   */

  choices(values) {
    this.argChoices = values.slice();
    this.parseArg = (arg, previous) => {
      if (!this.argChoices.includes(arg)) {
        throw new InvalidArgumentError(
          `Allowed choices are ${this.argChoices.join(', ')}.`,
        );
      }
      if (this.variadic) {
        return this._collectValue(arg, previous);
      }
      return arg;
    };
    return this;
  }

  /**
   * Return option name.
   *
   * @return {string}
   */

  name() {
    if (this.long) {
      return this.long.replace(/^--/, '');
    }
    return this.short.replace(/^-/, '');
  }

  /**
   * Return option name, in a camelcase format that can be used
   * as an object attribute key.
   *
   * @return {string}
   */

  attributeName() {
    if (this.negate) {
      return camelcase(this.name().replace(/^no-/, ''));
    }
    return camelcase(this.name());
  }

  /**
   * Set the help group heading.
   *
   * @param {string} heading
   * @return {Option}
   */
  helpGroup(heading) {
    this.helpGroupHeading = heading;
    return this;
  }

  /**
   * Check if `arg` matches the short or long flag.
   *
   * @param {string} arg
   * @return {boolean}
   * @package
   */

  is(arg) {
    return this.short === arg || this.long === arg;
  }

  /**
   * Return whether a boolean option.
   *
   * Options are one of boolean, negated, required argument, or optional argument.
   *
   * @return {boolean}
   * @package
   */

  isBoolean() {
    return !this.required && !this.optional && !this.negate;
  }
}

/**
 * This class is to make it easier to work with dual options, without changing the existing
 * implementation. We support separate dual options for separate positive and negative options,
 * like `--build` and `--no-build`, which share a single option value. This works nicely for some
 * use cases, but is tricky for others where we want separate behaviours despite
 * the single shared option value.
 */
class DualOptions {
  /**
   * @param {Option[]} options
   */
  constructor(options) {
    this.positiveOptions = new Map();
    this.negativeOptions = new Map();
    this.dualOptions = new Set();
    options.forEach((option) => {
      if (option.negate) {
        this.negativeOptions.set(option.attributeName(), option);
      } else {
        this.positiveOptions.set(option.attributeName(), option);
      }
    });
    this.negativeOptions.forEach((value, key) => {
      if (this.positiveOptions.has(key)) {
        this.dualOptions.add(key);
      }
    });
  }

  /**
   * Did the value come from the option, and not from possible matching dual option?
   *
   * @param {*} value
   * @param {Option} option
   * @returns {boolean}
   */
  valueFromOption(value, option) {
    const optionKey = option.attributeName();
    if (!this.dualOptions.has(optionKey)) return true;

    // Use the value to deduce if (probably) came from the option.
    const preset = this.negativeOptions.get(optionKey).presetArg;
    const negativeValue = preset !== undefined ? preset : false;
    return option.negate === (negativeValue === value);
  }
}

/**
 * Convert string from kebab-case to camelCase.
 *
 * @param {string} str
 * @return {string}
 * @private
 */

function camelcase(str) {
  return str.split('-').reduce((str, word) => {
    return str + word[0].toUpperCase() + word.slice(1);
  });
}

/**
 * Split the short and long flag out of something like '-m,--mixed <value>'
 *
 * @private
 */

function splitOptionFlags(flags) {
  let shortFlag;
  let longFlag;
  // short flag, single dash and single character
  const shortFlagExp = /^-[^-]$/;
  // long flag, double dash and at least one character
  const longFlagExp = /^--[^-]/;

  const flagParts = flags.split(/[ |,]+/).concat('guard');
  // Normal is short and/or long.
  if (shortFlagExp.test(flagParts[0])) shortFlag = flagParts.shift();
  if (longFlagExp.test(flagParts[0])) longFlag = flagParts.shift();
  // Long then short. Rarely used but fine.
  if (!shortFlag && shortFlagExp.test(flagParts[0]))
    shortFlag = flagParts.shift();
  // Allow two long flags, like '--ws, --workspace'
  // This is the supported way to have a shortish option flag.
  if (!shortFlag && longFlagExp.test(flagParts[0])) {
    shortFlag = longFlag;
    longFlag = flagParts.shift();
  }

  // Check for unprocessed flag. Fail noisily rather than silently ignore.
  if (flagParts[0].startsWith('-')) {
    const unsupportedFlag = flagParts[0];
    const baseError = `option creation failed due to '${unsupportedFlag}' in option flags '${flags}'`;
    if (/^-[^-][^-]/.test(unsupportedFlag))
      throw new Error(
        `${baseError}
- a short flag is a single dash and a single character
  - either use a single dash and a single character (for a short flag)
  - or use a double dash for a long option (and can have two, like '--ws, --workspace')`,
      );
    if (shortFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many short flags`);
    if (longFlagExp.test(unsupportedFlag))
      throw new Error(`${baseError}
- too many long flags`);

    throw new Error(`${baseError}
- unrecognised flag format`);
  }
  if (shortFlag === undefined && longFlag === undefined)
    throw new Error(
      `option creation failed due to no flags found in '${flags}'.`,
    );

  return { shortFlag, longFlag };
}

exports.Option = Option;
exports.DualOptions = DualOptions;


/***/ }),

/***/ 5030:
/***/ ((__unused_webpack_module, exports) => {

const maxDistance = 3;

function editDistance(a, b) {
  // https://en.wikipedia.org/wiki/Damerau–Levenshtein_distance
  // Calculating optimal string alignment distance, no substring is edited more than once.
  // (Simple implementation.)

  // Quick early exit, return worst case.
  if (Math.abs(a.length - b.length) > maxDistance)
    return Math.max(a.length, b.length);

  // distance between prefix substrings of a and b
  const d = [];

  // pure deletions turn a into empty string
  for (let i = 0; i <= a.length; i++) {
    d[i] = [i];
  }
  // pure insertions turn empty string into b
  for (let j = 0; j <= b.length; j++) {
    d[0][j] = j;
  }

  // fill matrix
  for (let j = 1; j <= b.length; j++) {
    for (let i = 1; i <= a.length; i++) {
      let cost = 1;
      if (a[i - 1] === b[j - 1]) {
        cost = 0;
      } else {
        cost = 1;
      }
      d[i][j] = Math.min(
        d[i - 1][j] + 1, // deletion
        d[i][j - 1] + 1, // insertion
        d[i - 1][j - 1] + cost, // substitution
      );
      // transposition
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
      }
    }
  }

  return d[a.length][b.length];
}

/**
 * Find close matches, restricted to same number of edits.
 *
 * @param {string} word
 * @param {string[]} candidates
 * @returns {string}
 */

function suggestSimilar(word, candidates) {
  if (!candidates || candidates.length === 0) return '';
  // remove possible duplicates
  candidates = Array.from(new Set(candidates));

  const searchingOptions = word.startsWith('--');
  if (searchingOptions) {
    word = word.slice(2);
    candidates = candidates.map((candidate) => candidate.slice(2));
  }

  let similar = [];
  let bestDistance = maxDistance;
  const minSimilarity = 0.4;
  candidates.forEach((candidate) => {
    if (candidate.length <= 1) return; // no one character guesses

    const distance = editDistance(word, candidate);
    const length = Math.max(word.length, candidate.length);
    const similarity = (length - distance) / length;
    if (similarity > minSimilarity) {
      if (distance < bestDistance) {
        // better edit distance, throw away previous worse matches
        bestDistance = distance;
        similar = [candidate];
      } else if (distance === bestDistance) {
        similar.push(candidate);
      }
    }
  });

  similar.sort((a, b) => a.localeCompare(b));
  if (searchingOptions) {
    similar = similar.map((candidate) => `--${candidate}`);
  }

  if (similar.length > 1) {
    return `\n(Did you mean one of ${similar.join(', ')}?)`;
  }
  if (similar.length === 1) {
    return `\n(Did you mean ${similar[0]}?)`;
  }
  return '';
}

exports.suggestSimilar = suggestSimilar;


/***/ }),

/***/ 3281:
/***/ ((module, __unused_webpack_exports, __nccwpck_require__) => {



/* eslint-disable no-var */

var reusify = __nccwpck_require__(844)

/* istanbul ignore next */
var defer = typeof process === 'object' && typeof process.nextTick === 'function'
  ? process.nextTick
  : queueMicrotask

function fastqueue (context, worker, _concurrency) {
  if (typeof context === 'function') {
    _concurrency = worker
    worker = context
    context = null
  }

  if (!(_concurrency >= 1)) {
    throw new Error('fastqueue concurrency must be equal to or greater than 1')
  }

  var cache = reusify(Task)
  var queueHead = null
  var queueTail = null
  var _length = 0
  var _running = 0
  var errorHandler = null

  var self = {
    push: push,
    drain: noop,
    saturated: noop,
    pause: pause,
    paused: false,

    get concurrency () {
      return _concurrency
    },
    set concurrency (value) {
      if (!(value >= 1)) {
        throw new Error('fastqueue concurrency must be equal to or greater than 1')
      }
      _concurrency = value

      if (self.paused) return
      for (; !self.paused && queueHead && _running < _concurrency;) {
        _running++
        release()
      }
    },

    running: running,
    resume: resume,
    idle: idle,
    length: length,
    getQueue: getQueue,
    unshift: unshift,
    empty: noop,
    kill: kill,
    killAndDrain: killAndDrain,
    error: error,
    abort: abort
  }

  return self

  function running () {
    return _running
  }

  function pause () {
    self.paused = true
  }

  function length () {
    return _length
  }

  function getQueue () {
    var current = queueHead
    var tasks = []

    while (current) {
      tasks.push(current.value)
      current = current.next
    }

    return tasks
  }

  function resume () {
    if (!self.paused) return
    self.paused = false
    if (queueHead === null) {
      _running++
      release()
      return
    }
    for (; !self.paused && queueHead && _running < _concurrency;) {
      _running++
      release()
    }
  }

  function idle () {
    return _running === 0 && queueHead === null
  }

  function push (value, done) {
    var current = cache.get()

    current.context = context
    current.release = release
    current.value = value
    current.callback = done || noop
    current.errorHandler = errorHandler

    if (_running >= _concurrency || self.paused) {
      _length++
      if (queueTail) {
        queueTail.next = current
        queueTail = current
      } else {
        queueHead = current
        queueTail = current
        self.saturated()
      }
    } else {
      _running++
      worker.call(context, current.value, current.worked)
    }
  }

  function unshift (value, done) {
    var current = cache.get()

    current.context = context
    current.release = release
    current.value = value
    current.callback = done || noop
    current.errorHandler = errorHandler

    if (_running >= _concurrency || self.paused) {
      _length++
      if (queueHead) {
        current.next = queueHead
        queueHead = current
      } else {
        queueHead = current
        queueTail = current
        self.saturated()
      }
    } else {
      _running++
      worker.call(context, current.value, current.worked)
    }
  }

  function release (holder) {
    if (holder) {
      cache.release(holder)
    }
    var next = queueHead
    if (next && _running <= _concurrency) {
      if (!self.paused) {
        if (queueTail === queueHead) {
          queueTail = null
        }
        queueHead = next.next
        _length--
        next.next = null
        worker.call(context, next.value, next.worked)
        if (queueTail === null) {
          self.empty()
        }
      } else {
        _running--
      }
    } else if (--_running === 0) {
      self.drain()
    }
  }

  function kill () {
    queueHead = null
    queueTail = null
    _length = 0
    self.drain = noop
  }

  function killAndDrain () {
    queueHead = null
    queueTail = null
    _length = 0
    self.drain()
    self.drain = noop
  }

  function abort () {
    var current = queueHead
    queueHead = null
    queueTail = null
    _length = 0

    while (current) {
      var next = current.next
      var callback = current.callback
      var errorHandler = current.errorHandler
      var val = current.value
      var context = current.context

      // Reset the task state
      current.value = null
      current.callback = noop
      current.errorHandler = null
      current.next = null

      // Call error handler if present
      if (errorHandler) {
        errorHandler(new Error('abort'), val)
      }

      // Call callback with error
      callback.call(context, new Error('abort'))

      // This task was queued, so return it to the pool without updating
      // the running worker count.
      cache.release(current)

      current = next
    }

    self.drain = noop
  }

  function error (handler) {
    errorHandler = handler
  }
}

function noop () {}

function Task () {
  this.value = null
  this.callback = noop
  this.next = null
  this.release = noop
  this.context = null
  this.errorHandler = null

  var self = this

  this.worked = function worked (err, result, failed) {
    var callback = self.callback
    var errorHandler = self.errorHandler
    var val = self.value
    self.value = null
    self.callback = noop
    if (self.errorHandler) {
      errorHandler(err, val)
    }
    callback.call(self.context, err, result, failed)
    self.release(self)
  }
}

function queueAsPromised (context, worker, _concurrency) {
  if (typeof context === 'function') {
    _concurrency = worker
    worker = context
    context = null
  }

  function asyncWrapper (arg, cb) {
    worker.call(this, arg)
      .then(function (res) {
        cb(null, res)
      }, function (err) {
        // Promise rejection reasons can be falsy.
        cb(err, undefined, true)
      })
  }

  var queue = fastqueue(context, asyncWrapper, _concurrency)

  var pushCb = queue.push
  var unshiftCb = queue.unshift

  queue.push = push
  queue.unshift = unshift
  queue.drained = drained

  return queue

  function push (value) {
    var p = new Promise(function (resolve, reject) {
      pushCb(value, function (err, result, failed) {
        if (err || failed) {
          reject(err)
          return
        }
        resolve(result)
      })
    })

    // Let's fork the promise chain to
    // make the error bubble up to the user but
    // not lead to a unhandledRejection
    p.catch(noop)

    return p
  }

  function unshift (value) {
    var p = new Promise(function (resolve, reject) {
      unshiftCb(value, function (err, result, failed) {
        if (err || failed) {
          reject(err)
          return
        }
        resolve(result)
      })
    })

    // Let's fork the promise chain to
    // make the error bubble up to the user but
    // not lead to a unhandledRejection
    p.catch(noop)

    return p
  }

  function drained () {
    var p = new Promise(function (resolve) {
      defer(function () {
        if (queue.idle()) {
          resolve()
        } else {
          var previousDrain = queue.drain
          queue.drain = function () {
            if (typeof previousDrain === 'function') previousDrain()
            resolve()
            queue.drain = previousDrain
          }
        }
      })
    })

    return p
  }
}

module.exports = fastqueue
module.exports.promise = queueAsPromised


/***/ }),

/***/ 6380:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   F: () => (/* binding */ NothingToCheck),
/* harmony export */   z: () => (/* binding */ CannotRun)
/* harmony export */ });
/** A fault in the options, the configuration or the path, told in one line. There is no verdict. */
class CannotRun extends Error {
}
/** Neither sources nor tables were found, which must never count as a pass. */
class NothingToCheck extends CannotRun {
}


/***/ }),

/***/ 9713:
/***/ ((__webpack_module__, __unused_webpack___webpack_exports__, __nccwpck_require__) => {

__nccwpck_require__.a(__webpack_module__, async (__webpack_handle_async_dependencies__, __webpack_async_result__) => { try {
/* harmony import */ var _main_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2505);

// A reader that has seen enough, such as `head`, closes the pipe. That changes no verdict.
process.stdout.on('error', (error) => {
    if (error.code === 'EPIPE')
        return;
    process.stderr.write(`locguard: cannot write the report: ${error.message}\n`);
    process.exit(2);
});
process.exitCode = await (0,_main_js__WEBPACK_IMPORTED_MODULE_0__/* .main */ .i)(process.argv.slice(2));

__webpack_async_result__();
} catch(e) { __webpack_async_result__(e); } }, 1);

/***/ }),

/***/ 2505:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  i: () => (/* binding */ main)
});

// EXTERNAL MODULE: ./node_modules/commander/index.js
var commander = __nccwpck_require__(8909);
;// CONCATENATED MODULE: ./node_modules/commander/esm.mjs


// wrapper to provide named exports for ESM.
const {
  /* program */ "DM": program,
  /* createCommand */ "gu": createCommand,
  /* createArgument */ "er": createArgument,
  /* createOption */ "Ww": createOption,
  /* CommanderError */ "b7": CommanderError,
  /* InvalidArgumentError */ "Di": InvalidArgumentError,
  /* InvalidOptionArgumentError */ "a2": InvalidOptionArgumentError, // deprecated old name
  /* Command */ "uB": Command,
  /* Argument */ "ef": Argument,
  /* Option */ "c$": Option,
  /* Help */ "_V": Help,
} = commander;

// EXTERNAL MODULE: ./build/check/cannot-run.js
var cannot_run = __nccwpck_require__(6380);
;// CONCATENATED MODULE: ./build/formats/json.js
function isRecord(value) {
    return typeof value === 'object' && value !== null && !Array.isArray(value);
}
/** Reads JSON as Xcode does, with trailing commas. After a fault, `value` holds what could be recovered. */
async function readJson(text) {
    try {
        return { value: JSON.parse(text) };
    }
    catch {
        // The tolerant parser is many times slower, so it only runs on what the built-in one refuses.
        const { parse, printParseErrorCode } = await __nccwpck_require__.e(/* import() */ 547).then(__nccwpck_require__.t.bind(__nccwpck_require__, 9547, 19));
        const errors = [];
        const value = parse(text, errors, { allowTrailingComma: true });
        const [first] = errors;
        if (!first)
            return { value };
        const cause = text.startsWith('<<<<<<<', first.offset)
            ? 'a merge conflict is unresolved'
            : printParseErrorCode(first.error)
                .replace(/\B[A-Z]/g, ' $&')
                .toLowerCase();
        return {
            value,
            fault: { offset: first.offset, cause: `The JSON is broken (${cause}), so the build fails.` },
        };
    }
}

// EXTERNAL MODULE: ./build/formats/language.js
var formats_language = __nccwpck_require__(6897);
;// CONCATENATED MODULE: ./build/formats/catalog.js


async function readCatalog(text) {
    const { value, fault } = await readJson(text);
    const root = isRecord(value) ? value : {};
    const sourceLanguage = typeof root.sourceLanguage === 'string' && formats_language/* LANGUAGE_CODE */.$z.test(root.sourceLanguage)
        ? root.sourceLanguage
        : undefined;
    const catalog = {
        sourceLanguage,
        keys: [],
        untranslatableKeys: [],
        entriesByLanguage: new Map(),
        faults: [],
    };
    if (fault)
        catalog.faults.push(fault);
    else if (sourceLanguage === undefined || !isRecord(root.strings)) {
        catalog.faults.push({
            offset: 0,
            cause: 'A string catalog needs "strings", and a language code as its "sourceLanguage".',
        });
    }
    for (const [key, entry] of Object.entries(isRecord(root.strings) ? root.strings : {})) {
        catalog.keys.push(key);
        if (!isRecord(entry))
            continue;
        if (entry.shouldTranslate === false)
            catalog.untranslatableKeys.push(key);
        for (const [language, localization] of Object.entries(isRecord(entry.localizations) ? entry.localizations : {})) {
            if (!isRecord(localization) ||
                !(localization.stringUnit ?? localization.variations ?? localization.stringSet))
                continue;
            const entries = catalog.entriesByLanguage.get(language) ?? [];
            entries.push({ key, text: plainTextOf(localization) });
            catalog.entriesByLanguage.set(language, entries);
        }
    }
    return catalog;
}
/** Where a key stands. Positions cost more than ten times the reading, so they are only found on request. */
async function locateInCatalog(text, key) {
    const { findNodeAtLocation, parseTree } = await __nccwpck_require__.e(/* import() */ 547).then(__nccwpck_require__.t.bind(__nccwpck_require__, 9547, 19));
    const root = parseTree(text);
    return root && findNodeAtLocation(root, ['strings', key])?.parent?.offset;
}
function plainTextOf({ stringUnit, variations }) {
    return !variations && isRecord(stringUnit) && typeof stringUnit.value === 'string'
        ? stringUnit.value
        : undefined;
}

// EXTERNAL MODULE: ./build/project/collections.js
var collections = __nccwpck_require__(7783);
// EXTERNAL MODULE: ./build/project/lookups/request.js
var request = __nccwpck_require__(9935);
// EXTERNAL MODULE: ./build/project/symbols/declarations.js
var symbols_declarations = __nccwpck_require__(5431);
// EXTERNAL MODULE: ./build/project/lookups/lookup.js + 1 modules
var lookup = __nccwpck_require__(7928);
;// CONCATENATED MODULE: ./build/project/tables/coverage.js


/** For each language, how many of the keys it has in the folders that have that language at all. */
function coverageOf(tables, lookups) {
    const wanted = new Map(tables.map((table) => [table, keysToTranslate(table)]));
    // Where the key is the text, the source language needs no entry, so the code has to name the key.
    for (const { key, searched } of lookups) {
        if (!key || key.isPattern)
            continue;
        for (const table of searched.filter(({ files }) => !files.some(({ catalog }) => catalog))) {
            for (const text of (0,lookup/* keysFitting */.W)(key, table))
                wanted.get(table)?.add(text);
        }
    }
    const rows = new Map();
    for (const neighbours of (0,collections/* groupBy */.$z)(tables, ({ folder }) => folder).values()) {
        const languages = (0,collections/* unique */.Am)(neighbours.flatMap(translationLanguagesOf));
        for (const table of neighbours.filter(({ files }) => files.some(({ language }) => language !== undefined))) {
            const keys = wanted.get(table) ?? new Set();
            for (const language of languages) {
                const entries = table.files.flatMap((file) => (file.language === language ? file.entries : []));
                const row = (0,collections/* cached */.PO)(rows, language, () => ({ language, translated: 0, total: 0 }));
                row.translated += new Set(entries.map(({ key }) => key).filter((key) => keys.has(key))).size;
                row.total += keys.size;
            }
        }
    }
    return [...rows.values()].sort((a, b) => (a.language < b.language ? -1 : 1));
}
function translationLanguagesOf({ files, sourceFiles }) {
    return files.filter((file) => !sourceFiles.includes(file)).flatMap(({ language }) => language ?? []);
}
function keysToTranslate({ files, sourceEntries }) {
    const keys = new Set([...sourceEntries.keys(), ...files.flatMap(({ catalog }) => catalog?.keys ?? [])]);
    for (const { catalog } of files)
        for (const key of catalog?.untranslatableKeys ?? [])
            keys.delete(key);
    return keys;
}

// EXTERNAL MODULE: ./build/tree/lines.js
var lines = __nccwpck_require__(6238);
;// CONCATENATED MODULE: ./build/check/locator.js


/** Turns offsets into lines. Only the files that are asked about are ever split. */
class Locator {
    files;
    lines = new Map();
    constructor(files) {
        this.files = new Map(files.map((file) => [file.path, file]));
    }
    factsOf(path) {
        return this.files.get(path);
    }
    linesOf(path) {
        return (0,collections/* cached */.PO)(this.lines, path, () => new lines/* Lines */.q(this.factsOf(path)?.text ?? ''));
    }
    locate({ path, start }) {
        return { file: path, ...this.linesOf(path).positionOf(start) };
    }
}

// EXTERNAL MODULE: external "node:fs"
var external_node_fs_ = __nccwpck_require__(3024);
// EXTERNAL MODULE: external "node:path"
var external_node_path_ = __nccwpck_require__(6760);
;// CONCATENATED MODULE: ./build/formats/text-plist.js
class PlistSyntaxError extends Error {
    offset;
    constructor(message, offset) {
        super(message);
        this.offset = offset;
    }
}
const MAX_DEPTH = 200;
const UNQUOTED = /[A-Za-z0-9_$/:.-]+/y;
const DATA = /<[\s0-9A-Fa-f]*>/y;
const LINE_REST = /[^\n\r\u2028\u2029]*/y;
const ESCAPE = /\\(?:U([0-9A-Fa-f]{0,4})|([0-7]{1,3})|([^]))/g;
const CONTROL_ESCAPES = {
    a: '\x07',
    b: '\b',
    f: '\f',
    n: '\n',
    r: '\r',
    t: '\t',
    v: '\v',
};
/** Octal escapes are bytes in the NeXTSTEP encoding. This is its upper half. */
const NEXTSTEP = '\u00A0ÀÁÂÃÄÅÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖÙÚÛÜÝÞµ×÷©¡¢£⁄¥ƒ§¤’“«‹›ﬁﬂ®–†‡·¦¶•‚„”»…‰¬¿' +
    '¹ˋ´ˆ˜¯˘˙¨²˚¸³˝˛ˇ—±¼½¾àáâãäåçèéêëìÆíªîïðñŁØŒºòóôõöæùúûıüýłøœßþÿ\uFFFD\uFFFD';
/** Reads the old text syntax of property lists, which `.strings` and `project.pbxproj` share. */
class TextPlistScanner {
    text;
    offset = 0;
    comments = [];
    /** Apple's reader takes the rest of the file for this comment, and reports nothing. */
    unclosedComment;
    constructor(text) {
        this.text = text;
    }
    /** Skips space and comments, and returns the next character, or '' at the end. */
    peek() {
        const { text } = this;
        for (;;) {
            const code = text.charCodeAt(this.offset);
            if (code === 0x20 || (code >= 0x09 && code <= 0x0d) || code === 0x2028 || code === 0x2029)
                this.offset++;
            else if (code !== 0x2f || !this.skipComment())
                return text.charAt(this.offset);
        }
    }
    take(character) {
        if (this.peek() !== character)
            return false;
        this.offset++;
        return true;
    }
    lineEnd(from) {
        LINE_REST.lastIndex = from;
        LINE_REST.test(this.text);
        return LINE_REST.lastIndex;
    }
    /** Returns nothing, and stays put, when no string starts here. */
    readString() {
        const quote = this.peek();
        return quote === '"' || quote === "'" ? this.readQuoted(quote) : this.match(UNQUOTED);
    }
    readValue(depth = 0) {
        if (depth > MAX_DEPTH)
            throw this.error(`Values are nested more than ${MAX_DEPTH} deep`);
        if (this.take('{'))
            return this.readDictionary(depth);
        if (this.take('('))
            return this.readArray(depth);
        const value = this.readString() ?? this.match(DATA);
        if (value === undefined)
            throw this.error('A value in straight quotes is expected here');
        return value;
    }
    readDictionary(depth) {
        const dictionary = new Map();
        while (!this.take('}')) {
            const key = this.readString();
            if (key === undefined)
                throw this.error('A key or a closing brace is expected here');
            dictionary.set(key, this.take('=') ? this.readValue(depth + 1) : key);
            if (!this.take(';'))
                throw this.error('A semicolon is missing');
        }
        return dictionary;
    }
    readArray(depth) {
        const array = [];
        while (!this.take(')')) {
            array.push(this.readValue(depth + 1));
            if (!this.take(',') && this.peek() !== ')')
                throw this.error('A comma is missing');
        }
        return array;
    }
    readQuoted(quote) {
        const { text } = this;
        let end = this.offset;
        do
            end = text.indexOf(quote, end + 1);
        while (end > 0 && isEscaped(text, end));
        if (end < 0)
            throw this.error('A closing quote is missing');
        const raw = text.slice(this.offset + 1, end);
        this.offset = end + 1;
        return raw.includes('\\') ? raw.replace(ESCAPE, text_plist_unescape) : raw;
    }
    skipComment() {
        const start = this.offset;
        const kind = this.text[start + 1];
        if (kind === '/')
            this.offset = this.lineEnd(start);
        else if (kind === '*') {
            const close = this.unclosedComment === undefined ? this.text.indexOf('*/', start + 2) : -1;
            if (close < 0)
                this.unclosedComment ??= start;
            this.offset = close < 0 ? this.lineEnd(start) : close + 2;
        }
        else
            return false;
        this.comments.push({ start, end: this.offset });
        return true;
    }
    match(pattern) {
        pattern.lastIndex = this.offset;
        const found = pattern.exec(this.text)?.[0];
        this.offset += found?.length ?? 0;
        return found;
    }
    error(message) {
        return new PlistSyntaxError(message, this.offset);
    }
}
function isEscaped(text, offset) {
    let start = offset;
    while (text.charCodeAt(start - 1) === 0x5c)
        start--;
    return (offset - start) % 2 === 1;
}
function text_plist_unescape(_, hex, octal, other = '') {
    if (hex !== undefined)
        return String.fromCharCode(parseInt(hex || '0', 16));
    if (octal === undefined)
        return CONTROL_ESCAPES[other] ?? other;
    const byte = parseInt(octal, 8) % 256;
    return byte < 128 ? String.fromCharCode(byte) : NEXTSTEP.charAt(byte - 128);
}

;// CONCATENATED MODULE: ./build/formats/strings.js

const MAX_FAULTS = 20;
const REJECTS = "so Apple's reader rejects the whole file.";
const DROPS = "so Apple's reader stops here and silently drops every later entry.";
const CONFLICT_MARKER = /^(<{7}|={7}|>{7}|\|{7})/;
const ENTRY_START = /^"(?:[^"\\\n]|\\.)*"\s*=/;
const LOOSE_KEY = /^\s*["'“”„‘’]*(.+?)["'“”‘’]*\s*=/;
/** Reads a `.strings` file in the text syntax. It goes on after a fault, so that one fault gives one finding. */
function readStrings(text) {
    return new StringsReader(text).read();
}
class StringsReader {
    text;
    scanner;
    entries = [];
    faults = [];
    isBraced = false;
    hasConflict = false;
    /** Stray characters, each harmless until an entry is found after it. */
    strays = [];
    constructor(text) {
        this.text = text;
        this.scanner = new TextPlistScanner(text);
    }
    read() {
        const { scanner, faults } = this;
        this.isBraced = scanner.take('{');
        while (faults.length < MAX_FAULTS &&
            scanner.peek() !== '' &&
            !(this.isBraced && scanner.peek() === '}')) {
            this.readEntry();
        }
        const isComplete = faults.length < MAX_FAULTS;
        if (!isComplete)
            this.fail(scanner.offset, `Reading gave up after ${MAX_FAULTS} faults`, 'so the rest is unchecked.');
        else if (this.isBraced)
            this.readClosingBrace();
        const lastEntryStart = this.entries.at(-1)?.offset ?? -1;
        if (scanner.unclosedComment !== undefined && lastEntryStart > scanner.unclosedComment) {
            this.fail(scanner.unclosedComment, 'This comment is never closed', DROPS);
        }
        return { entries: this.entries, faults, comments: scanner.comments, isComplete };
    }
    readEntry() {
        const { scanner } = this;
        const start = scanner.offset;
        if (scanner.unclosedComment !== undefined && !ENTRY_START.test(this.lineFrom(start))) {
            scanner.offset = scanner.lineEnd(start);
            return;
        }
        let key;
        try {
            key = scanner.readString();
            if (key === undefined)
                this.skipStray(start);
            else
                this.readAfterKey(key, start);
        }
        catch (error) {
            if (!(error instanceof PlistSyntaxError))
                throw error;
            this.fail(error.offset, error.message, key === undefined && this.wouldStopSilently() ? DROPS : REJECTS);
            if (key === undefined)
                this.salvageLine(start);
            else {
                this.add(key, undefined, start);
                scanner.offset = scanner.lineEnd(error.offset);
            }
        }
    }
    readAfterKey(key, start) {
        const { scanner } = this;
        const keyEnd = scanner.offset;
        if (scanner.take(';'))
            this.add(key, key, start);
        else if (scanner.take('=')) {
            scanner.peek();
            const valueStart = scanner.offset;
            const value = scanner.readValue();
            const valueEnd = scanner.offset;
            this.add(key, typeof value === 'string' ? value : undefined, start);
            if (!scanner.take(';'))
                this.recoverAfterValue(valueStart, valueEnd);
        }
        else {
            const isQuoted = this.text[start] === '"' || this.text[start] === "'";
            const cause = isQuoted
                ? 'An equals sign or a quote is missing'
                : 'This text is neither an entry nor a comment';
            this.fail(isQuoted ? Math.min(keyEnd, scanner.lineEnd(start)) : start, cause, REJECTS);
            if (!this.salvageLine(start) && isQuoted)
                this.add(key, undefined, start);
        }
    }
    recoverAfterValue(start, end) {
        const { scanner } = this;
        const next = scanner.offset;
        const endsLine = next >= scanner.lineEnd(end);
        if (endsLine || ENTRY_START.test(this.lineFrom(next))) {
            this.fail(end, 'A semicolon is missing after this value', REJECTS);
        }
        else if (end > scanner.lineEnd(start) && /;\s*(\/[/*].*)?$/.test(this.lineFrom(start))) {
            this.fail(start, 'A closing quote is missing', REJECTS);
            scanner.offset = scanner.lineEnd(start);
        }
        else {
            const isText = next === end && /[\p{L}\p{N}%"]/u.test(this.text.charAt(next));
            const cause = isText
                ? 'A quote inside the value lacks its backslash'
                : `${nameOf(this.text, next)} stands where a semicolon belongs`;
            this.fail(isText ? end - 1 : next, cause, REJECTS);
            scanner.offset = scanner.lineEnd(next);
        }
    }
    skipStray(start) {
        const { scanner } = this;
        const line = this.lineFrom(start);
        const isMarker = CONFLICT_MARKER.test(line);
        const cause = isMarker
            ? 'A merge conflict is unresolved'
            : `${nameOf(this.text, start)} stands where a key should start`;
        if (isMarker || !this.wouldStopSilently()) {
            if (!(isMarker && this.hasConflict))
                this.fail(start, cause, this.wouldStopSilently() ? DROPS : REJECTS);
            this.hasConflict ||= isMarker;
        }
        else {
            const fault = {
                offset: start,
                cause: `${cause}. Apple's reader will drop any entry added after it.`,
                isHarmless: true,
            };
            this.faults.push(fault);
            this.strays.push({ fault, cause });
        }
        const junk = /^[;,\s\p{Cf}\p{Cc}]+/u.exec(line);
        if (junk)
            scanner.offset += junk[0].length;
        else if (isMarker || line.startsWith('#'))
            scanner.offset += line.length;
        else
            this.salvageLine(start);
    }
    readClosingBrace() {
        const { scanner } = this;
        if (!scanner.take('}'))
            this.fail(this.text.trimEnd().length, 'The closing brace is missing', REJECTS);
        else if (scanner.peek() !== '')
            this.fail(scanner.offset, 'Text follows the closing brace', REJECTS);
    }
    /** Skips a broken line, but keeps what looks like its key, which would else be reported as missing too. */
    salvageLine(start) {
        const key = LOOSE_KEY.exec(this.lineFrom(start).slice(0, 1000))?.[1];
        if (key !== undefined)
            this.add(key, undefined, start);
        this.scanner.offset = this.scanner.lineEnd(start);
        return key !== undefined;
    }
    add(key, text, start) {
        this.entries.push({ key, text, offset: start });
        if (this.strays.length === 0)
            return;
        for (const { fault, cause } of this.strays)
            Object.assign(fault, { cause: `${cause}, ${DROPS}`, isHarmless: false });
        this.strays = [];
    }
    wouldStopSilently() {
        return this.entries.length > 0 && !this.isBraced;
    }
    lineFrom(offset) {
        return this.text.slice(offset, this.scanner.lineEnd(offset));
    }
    fail(offset, cause, effect) {
        this.faults.push({ offset, cause: `${cause}, ${effect}` });
    }
}
function nameOf(text, offset) {
    const code = text.codePointAt(offset) ?? 0;
    const character = String.fromCodePoint(code);
    const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    if (character === ';')
        return 'An extra semicolon';
    if (/[“”„‘’]/.test(character))
        return 'A curly quote';
    return /[\p{Z}\p{C}]/u.test(character)
        ? `An invisible character (${number})`
        : `The character ${character} (${number})`;
}

;// CONCATENATED MODULE: ./build/formats/table-content.js
function unreadableContent(cause, offset = 0) {
    return { entries: [], faults: [{ offset, cause }], comments: [], isComplete: false };
}

;// CONCATENATED MODULE: ./build/formats/plist-table.js



const NOT_A_DICTIONARY = "The property list holds no dictionary, so Apple's reader finds no entries.";
function isBinaryPlist(bytes) {
    return bytes.toString('latin1', 0, 6) === 'bplist';
}
/** Reads a `.strings` or `.stringsdict` file that is XML or in the text syntax. */
async function readTextTable(text) {
    if (!/^\s*<[?!a-z]/.test(text))
        return readStrings(text);
    const { readXmlPlist } = await Promise.all(/* import() */[__nccwpck_require__.e(618), __nccwpck_require__.e(615)]).then(__nccwpck_require__.bind(__nccwpck_require__, 8615));
    const { root, keyOffsets, fault } = readXmlPlist(text);
    if (!(root instanceof Map))
        return unreadableContent(fault?.cause ?? NOT_A_DICTIONARY, fault?.offset);
    return {
        entries: entriesOf(root, keyOffsets),
        faults: fault ? [fault] : [],
        comments: [],
        isComplete: !fault,
    };
}
async function readBinaryTable(bytes) {
    const { default: parser } = await __nccwpck_require__.e(/* import() */ 873).then(__nccwpck_require__.t.bind(__nccwpck_require__, 3873, 19));
    // The library's limit on objects is below what a large table holds. No file has more objects than bytes.
    Object.assign(parser, { maxObjectCount: bytes.length, maxObjectSize: bytes.length * 2 });
    let root;
    try {
        root = parser.parseBuffer(bytes)[0];
    }
    catch {
        return unreadableContent("The binary property list is damaged, so Apple's reader rejects it.");
    }
    if (!isRecord(root))
        return unreadableContent(NOT_A_DICTIONARY);
    return { entries: entriesOf(Object.entries(root)), faults: [], comments: [], isComplete: true };
}
function entriesOf(pairs, offsets) {
    return Array.from(pairs, ([key, value]) => ({
        key,
        text: typeof value === 'string' ? value : undefined,
        offset: offsets?.get(key),
    }));
}

;// CONCATENATED MODULE: ./build/formats/xcode-project.js

/** Reads a `project.pbxproj`. */
function readXcodeProject(text) {
    let root;
    try {
        root = new TextPlistScanner(text).readValue();
    }
    catch (error) {
        if (!(error instanceof PlistSyntaxError))
            throw error;
        const cause = `${error.message}, so the project's development region is unknown.`;
        return { fault: { offset: error.offset, cause, isHarmless: true } };
    }
    const project = field(field(root, 'objects'), field(root, 'rootObject'));
    const region = field(project, 'developmentRegion');
    return typeof region === 'string' ? { developmentRegion: region } : {};
}
function field(dictionary, name) {
    return dictionary instanceof Map && typeof name === 'string' ? dictionary.get(name) : undefined;
}

// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
;// CONCATENATED MODULE: ./build/source/swift/regex-literal.js
const MAX_BARE_LENGTH = 2000;
/**
 * Where `/…/` ends, or nothing when the slash is an operator. As in Swift, a regex neither starts nor
 * ends with a space, and closes no parenthesis that it did not open: `reduce(1, /)` holds none.
 */
function bareRegexEnd(text, start) {
    if (/\s/.test(text.charAt(start + 1)))
        return undefined;
    let groups = 0;
    let classes = 0;
    for (let offset = start + 1; offset < Math.min(text.length, start + MAX_BARE_LENGTH); offset++) {
        const character = text[offset];
        if (character === '\\')
            offset++;
        else if (character === '\n' || character === '\r')
            return undefined;
        else if (character === '[')
            classes++;
        else if (character === ']' && classes > 0)
            classes--;
        else if (character === '(' && classes === 0)
            groups++;
        else if (character === ')' && classes === 0 && --groups < 0)
            return undefined;
        else if (character === '/') {
            const endsInSpace = text[offset - 1] === ' ' && text[offset - 2] !== '\\';
            const startsComment = text[offset + 1] === '/' || text[offset + 1] === '*';
            return endsInSpace || startsComment ? undefined : offset + 1;
        }
    }
    return undefined;
}
/** Where `#/…/#` ends, or nothing when it never does. */
function extendedRegexEnd(text, slash, hashes) {
    const closer = `/${'#'.repeat(hashes)}`;
    for (let offset = slash + 1; offset < text.length; offset++) {
        if (text[offset] === '\\')
            offset++;
        else if (text.startsWith(closer, offset))
            return offset + closer.length;
    }
    return undefined;
}

;// CONCATENATED MODULE: ./build/source/swift/tokens.js
/** Punctuation has its character code as its kind, one token a character. These are the other kinds. */
const Token = {
    End: 0,
    Name: 1,
    /** A name in backticks, which is never a keyword. */
    QuotedName: 2,
    Number: 3,
    Regex: 4,
    /** A whole literal without interpolations. */
    String: 5,
    /** Opens an interpolated literal. Each interpolation follows in parentheses, then comes the tail. */
    StringHead: 6,
    StringTail: 7,
};
const Char = {
    LineFeed: 0x0a,
    Return: 0x0d,
    Space: 0x20,
    Bang: 0x21,
    Quote: 0x22,
    Hash: 0x23,
    Ampersand: 0x26,
    OpenParen: 0x28,
    CloseParen: 0x29,
    Star: 0x2a,
    Comma: 0x2c,
    Minus: 0x2d,
    Dot: 0x2e,
    Slash: 0x2f,
    Colon: 0x3a,
    Semicolon: 0x3b,
    Less: 0x3c,
    Equals: 0x3d,
    Greater: 0x3e,
    Question: 0x3f,
    At: 0x40,
    OpenBracket: 0x5b,
    Backslash: 0x5c,
    CloseBracket: 0x5d,
    Backtick: 0x60,
    OpenBrace: 0x7b,
    CloseBrace: 0x7d,
};
/** What stands before a token. */
const Gap = { None: 0, Space: 1, Line: 2 };
/** Parallel arrays, because a large app has millions of tokens. */
class Tokens {
    count = 0;
    kinds;
    gaps;
    starts;
    ends;
    /** For an opening bracket or a string's head, the token that closes it. */
    partners;
    hashes;
    constructor(capacity) {
        const buffer = new ArrayBuffer(capacity * 18);
        this.starts = new Int32Array(buffer, 0, capacity);
        this.ends = new Int32Array(buffer, capacity * 4, capacity);
        this.partners = new Int32Array(buffer, capacity * 8, capacity);
        this.hashes = new Int32Array(buffer, capacity * 12, capacity);
        this.kinds = new Uint8Array(buffer, capacity * 16, capacity);
        this.gaps = new Uint8Array(buffer, capacity * 17, capacity);
    }
    add(kind, start, end, gap, hash) {
        const index = this.count++;
        if (index === this.kinds.length)
            this.grow();
        this.kinds[index] = kind;
        this.gaps[index] = gap;
        this.starts[index] = start;
        this.ends[index] = end;
        this.hashes[index] = hash;
        this.partners[index] = index;
    }
    grow() {
        const larger = new Tokens(this.kinds.length * 2 + 16);
        for (const field of ['kinds', 'gaps', 'starts', 'ends', 'partners', 'hashes']) {
            larger[field].set(this[field]);
        }
        Object.assign(this, larger, { count: this.count });
    }
}
function isOperatorCharacter(code) {
    return code > Char.Space && '/=-+!*%<>&|^~?'.includes(String.fromCharCode(code));
}

;// CONCATENATED MODULE: ./build/source/swift/lexer.js



const MAX_NESTING = 200;
const DIRECTIVE = /#(if|elseif|else|endif)\b((?:[^\n\r/]|\/(?![/*]))*)/y;
const NUMBER = /0x[\da-f_]+(?:\.[\da-f_]+p[-+]?\d+)?|\d\w*(?:\.\d\w*)?(?:(?<=e)[-+]\d+)?/iy;
const lexer_LINE_REST = /[^\n\r]*/y;
const COMMENT_DELIMITER = /\/\*|\*\//g;
const KEYWORDS_BEFORE_OPERAND = ['return', 'case', 'in', 'try', 'await', 'if', 'guard', 'while', 'where'];
const IS_NAME_PART = Uint8Array.from({ length: 128 }, (_, code) => Number(/[\w$]/.test(String.fromCharCode(code))));
function lex(text) {
    return new Lexer(text).run();
}
class Lexer {
    text;
    tokens;
    comments = [];
    fault;
    gap = Gap.Line;
    openers = [];
    /** For each open `#if`, the token at which a branch that is never compiled starts. */
    deadBranches = [];
    constructor(text) {
        this.text = text;
        this.tokens = new Tokens(16 + (text.length >> 2));
    }
    run() {
        const { text, tokens } = this;
        let offset = 0;
        while (offset < text.length) {
            const code = text.charCodeAt(offset);
            if (code <= Char.Space || code === 0xa0 || code === 0xfeff) {
                if (code === Char.LineFeed || code === Char.Return)
                    this.gap = Gap.Line;
                else if (this.gap === Gap.None)
                    this.gap = Gap.Space;
                offset++;
            }
            else if (code >= 0x30 && code <= 0x39)
                offset = this.number(offset);
            else if (code > 127 || IS_NAME_PART[code])
                offset = this.name(offset);
            else
                offset = this.punctuation(code, offset);
        }
        for (const { token, string } of this.openers) {
            tokens.partners[token] = tokens.count;
            if (string)
                this.fail(string.start, 'This string is never closed');
        }
        return { tokens, comments: this.comments, fault: this.fault };
    }
    add(kind, start, end, hash = 0) {
        this.tokens.add(kind, start, end, this.gap, hash);
        this.gap = Gap.None;
        return end;
    }
    name(start) {
        const { text } = this;
        let end = start;
        let hash = 0;
        while (end < text.length) {
            const code = text.charCodeAt(end);
            if (code < 128 ? !IS_NAME_PART[code] : code === 0xa0)
                break;
            hash = (0,syntax/* extendHash */.Vy)(hash, code);
            end++;
        }
        return this.add(Token.Name, start, end, hash || 1);
    }
    quotedName(start) {
        const length = this.text.slice(start + 1, this.lineEnd(start)).indexOf('`');
        if (length < 1)
            return start + 1;
        const end = start + 1 + length;
        return this.add(Token.QuotedName, start + 1, end, (0,syntax/* hashOfName */.V9)(this.text.slice(start + 1, end))) + 1;
    }
    number(start) {
        NUMBER.lastIndex = start;
        NUMBER.test(this.text);
        return this.add(Token.Number, start, NUMBER.lastIndex);
    }
    punctuation(code, start) {
        switch (code) {
            case Char.Quote:
                return this.openString(start, 0);
            case Char.Slash:
                return this.slash(start);
            case Char.Hash:
                return this.pound(start);
            case Char.Backtick:
                return this.quotedName(start);
            case Char.OpenParen:
            case Char.OpenBracket:
            case Char.OpenBrace:
                return this.open(code, start, undefined);
            case Char.CloseParen:
                return this.close(Char.OpenParen, code, start);
            case Char.CloseBracket:
                return this.close(Char.OpenBracket, code, start);
            case Char.CloseBrace:
                return this.close(Char.OpenBrace, code, start);
            default:
                return this.add(code, start, start + 1);
        }
    }
    open(code, start, string) {
        if (this.openers.length === MAX_NESTING)
            return this.fail(start, `Brackets are nested more than ${MAX_NESTING} deep`);
        this.openers.push({ token: this.tokens.count, string });
        return this.add(code, start, start + 1);
    }
    /** A closing bracket also closes what was left open inside it, so that one slip does not spread. */
    close(openerKind, code, start) {
        const { tokens, openers } = this;
        let depth = openers.length - 1;
        for (let opener = openers[depth]; opener && tokens.kinds[opener.token] !== openerKind; opener = openers[--depth]) {
            if (opener.string)
                return start + 1;
        }
        if (depth < 0)
            return start + 1;
        let string;
        while (openers.length > depth) {
            const opener = openers.pop();
            if (opener)
                tokens.partners[opener.token] = tokens.count;
            string = opener?.string;
        }
        this.add(code, start, start + 1);
        return string ? this.continueString(string, start + 1) : start + 1;
    }
    slash(start) {
        const next = this.text.charCodeAt(start + 1);
        if (next === Char.Slash || next === Char.Star) {
            const lineEnd = this.lineEnd(start);
            const end = next === Char.Slash ? lineEnd : this.blockCommentEnd(start);
            this.comments.push({ start, end });
            this.gap = Math.max(this.gap, lineEnd < end ? Gap.Line : Gap.Space);
            return end;
        }
        const regexEnd = this.expectsOperand() ? bareRegexEnd(this.text, start) : undefined;
        return this.add(regexEnd === undefined ? Char.Slash : Token.Regex, start, regexEnd ?? start + 1);
    }
    blockCommentEnd(start) {
        let depth = 0;
        COMMENT_DELIMITER.lastIndex = start;
        for (let found; (found = COMMENT_DELIMITER.exec(this.text));) {
            depth += found[0] === '/*' ? 1 : -1;
            if (depth === 0)
                return COMMENT_DELIMITER.lastIndex;
        }
        return this.fail(start, 'This comment is never closed');
    }
    expectsOperand() {
        const { kinds, starts, ends, count } = this.tokens;
        const kind = kinds[count - 1] ?? Token.End;
        if (this.gap === Gap.Line)
            return true;
        if (kind === Token.Name)
            return KEYWORDS_BEFORE_OPERAND.includes(this.text.slice(starts[count - 1], ends[count - 1]));
        if (kind === Char.Bang || kind === Char.Question)
            return this.gap === Gap.Space;
        return (kind > Char.Space && kind !== Char.CloseParen && kind !== Char.CloseBracket && kind !== Char.CloseBrace);
    }
    pound(start) {
        const { text } = this;
        let end = start;
        while (text.charCodeAt(end) === Char.Hash)
            end++;
        if (text.charCodeAt(end) === Char.Quote)
            return this.openString(start, end - start);
        if (text.charCodeAt(end) === Char.Slash) {
            const regexEnd = extendedRegexEnd(text, end, end - start);
            return regexEnd === undefined
                ? this.fail(start, 'This regex is never closed')
                : this.add(Token.Regex, start, regexEnd);
        }
        if (start === 0 && text.charCodeAt(1) === Char.Bang)
            return this.lineEnd(start);
        return this.directive(start) ?? this.add(Char.Hash, start, end);
    }
    /** Every branch of `#if` ships in some build, so all are read, except `#if false`. */
    directive(start) {
        DIRECTIVE.lastIndex = start;
        const [whole, name, condition] = DIRECTIVE.exec(this.text) ?? [];
        if (whole === undefined)
            return undefined;
        const deadFrom = name === 'if' ? undefined : this.deadBranches.pop();
        if (deadFrom !== undefined && (this.openers.at(-1)?.token ?? -1) < deadFrom)
            this.tokens.count = deadFrom;
        if (name !== 'endif')
            this.deadBranches.push(condition?.trim() === 'false' ? this.tokens.count : undefined);
        return start + whole.length;
    }
    openString(start, hashes) {
        const quote = start + hashes;
        // `#"""#` is a one-line raw literal that holds a quote.
        const isMultiline = this.text.startsWith('"""', quote) &&
            (hashes === 0 || !this.text.slice(quote + 2, this.lineEnd(quote)).includes('"#'));
        return this.continueString({ start, hashes, isMultiline, head: undefined }, quote + (isMultiline ? 3 : 1));
    }
    continueString(string, from) {
        const { text } = this;
        const hashes = '#'.repeat(string.hashes);
        const closer = (string.isMultiline ? '"""' : '"') + hashes;
        for (let offset = from; offset < text.length; offset++) {
            const code = text.charCodeAt(offset);
            if (code === Char.Quote && text.startsWith(closer, offset))
                return this.closeString(string, offset, closer.length);
            if (code === Char.Backslash && text.startsWith(hashes, offset + 1)) {
                offset += 1 + string.hashes;
                if (text.charCodeAt(offset) === Char.OpenParen)
                    return this.interpolate(string, offset);
            }
            else if (!string.isMultiline && (code === Char.LineFeed || code === Char.Return)) {
                this.fail(string.start, 'This string is never closed');
                return offset;
            }
        }
        return this.fail(string.start, 'This string is never closed');
    }
    interpolate(string, paren) {
        if (string.head === undefined) {
            string.head = this.tokens.count;
            this.add(Token.StringHead, string.start, string.start + string.hashes + (string.isMultiline ? 3 : 1));
        }
        return this.open(Char.OpenParen, paren, string);
    }
    closeString({ head, start }, quote, length) {
        if (head === undefined)
            return this.add(Token.String, start, quote + length);
        this.tokens.partners[head] = this.tokens.count;
        return this.add(Token.StringTail, quote, quote + length);
    }
    lineEnd(from) {
        lexer_LINE_REST.lastIndex = from;
        lexer_LINE_REST.test(this.text);
        return lexer_LINE_REST.lastIndex;
    }
    /** Returns the end of the text, for a fault after which nothing can be read. */
    fail(offset, cause) {
        this.fault ??= { offset, cause: `${cause}, so the code after it cannot be checked.` };
        return this.text.length;
    }
}

;// CONCATENATED MODULE: ./build/source/swift/cursor.js

/** A position among a file's tokens, which cannot move past the end of the brackets that it is in. */
class Cursor {
    text;
    tokens;
    position = 0;
    limit;
    constructor(text, tokens) {
        this.text = text;
        this.tokens = tokens;
        this.limit = tokens.count;
    }
    hasMore() {
        return this.position < this.limit;
    }
    kind(ahead = 0) {
        const index = this.position + ahead;
        return index < this.limit ? (this.tokens.kinds[index] ?? Token.End) : Token.End;
    }
    at(kind, ahead = 0) {
        return this.kind(ahead) === kind;
    }
    atName(ahead = 0) {
        return this.at(Token.Name, ahead) || this.at(Token.QuotedName, ahead);
    }
    gap(ahead = 0) {
        return this.tokens.gaps[this.position + ahead] ?? Gap.Line;
    }
    startsLine(ahead = 0) {
        return this.gap(ahead) === Gap.Line;
    }
    /** Whether the token is of this kind and touches the one before it. */
    touches(kind, ahead = 0) {
        return this.at(kind, ahead) && this.gap(ahead) === Gap.None;
    }
    start(ahead = 0) {
        const index = this.position + ahead;
        return index < this.tokens.count ? (this.tokens.starts[index] ?? 0) : this.text.length;
    }
    end(ahead = 0) {
        return this.tokens.ends[this.position + ahead] ?? this.text.length;
    }
    spelling(ahead = 0) {
        return this.text.slice(this.start(ahead), this.end(ahead));
    }
    /** The token's text if it could be a keyword, else ''. */
    word(ahead = 0) {
        return this.at(Token.Name, ahead) ? this.spelling(ahead) : '';
    }
    /** The run of operator characters that starts here, or ''. */
    operator() {
        const allowsDots = this.at(Char.Dot) && this.touches(Char.Dot, 1);
        let length = 0;
        while ((length === 0 || this.gap(length) === Gap.None) &&
            (isOperatorCharacter(this.kind(length)) || (allowsDots && this.at(Char.Dot, length)))) {
            length++;
        }
        return length === 0 ? '' : this.text.slice(this.start(), this.start() + length);
    }
    take(kind) {
        if (!this.at(kind))
            return false;
        this.position++;
        return true;
    }
    takeWord(word) {
        return this.word() === word && this.take(Token.Name);
    }
    /** Takes a `?` or `!` that touches what it marks, as in `try?` or `String!`. */
    takeOptionalMark() {
        return this.gap() === Gap.None && (this.take(Char.Question) || this.take(Char.Bang));
    }
    takeName() {
        const name = this.spelling();
        this.position++;
        return name;
    }
    /** How many tokens the one at `ahead` spans: one, or all up to its closing bracket. */
    width(ahead = 0) {
        const index = this.position + ahead;
        return Math.max(1, (this.tokens.partners[index] ?? index) + 1 - index);
    }
    skip() {
        this.position += this.width();
    }
    /** Runs `parse` on what the brackets at the cursor hold, and then moves past them. */
    inside(parse) {
        const outerLimit = this.limit;
        const after = this.position + this.width();
        this.limit = Math.min(after - 1, outerLimit);
        this.position++;
        const result = parse();
        this.limit = outerLimit;
        this.position = after;
        return result;
    }
    /** Calls `parse` until the brackets end, stepping over any token that it has no use for. */
    repeat(parse) {
        while (this.hasMore()) {
            const before = this.position;
            parse();
            if (this.position === before)
                this.position++;
        }
    }
}

;// CONCATENATED MODULE: ./build/source/swift/parser.js


/** The state that the parsing functions share. Local names are bound while parsing, in source order. */
class Parser extends Cursor {
    parsed;
    owner;
    /** Absent among the declarations of a file or a type. */
    scope;
    guard;
    returns = [];
    assignments = [];
    /** In the head of an `if` or a loop, a brace opens the body and not a trailing closure. */
    isInCondition = false;
    /** After `let` in a pattern, a bare name declares a variable. */
    isInBindingPattern = false;
    depth = 0;
    constructor(parsed) {
        super(parsed.file.text, parsed.tokens);
        this.parsed = parsed;
    }
    inside(parse) {
        const wasInCondition = this.isInCondition;
        this.isInCondition = false;
        const result = super.inside(parse);
        this.isInCondition = wasInCondition;
        return result;
    }
    /** Bindings and guards that `parse` adds end with it. */
    scoped(parse) {
        const { scope, guard } = this;
        this.scope = { bindings: new Map(), outer: scope };
        const result = parse();
        this.scope = scope;
        this.guard = guard;
        return result;
    }
    assume(condition, isNegated) {
        this.guard = { condition, isNegated, outer: this.guard };
    }
    declare(name, value, type) {
        const assignments = value ? [{ value, guard: this.guard, offset: this.end(-1) }] : [];
        const local = { kind: 'local', type, assignments, isMutated: false };
        this.scope?.bindings.set(name, local);
        return local;
    }
    bindingOf(name) {
        for (let scope = this.scope; scope; scope = scope.outer) {
            const binding = scope.bindings.get(name);
            if (binding)
                return binding;
        }
        return undefined;
    }
    /** Makes a reference of the name at the cursor. */
    takeReference(receiver, isImplicitMember = false) {
        const reference = this.referenceTo(this.spelling(), this.start(), receiver);
        reference.isImplicitMember = isImplicitMember;
        if (!receiver && !isImplicitMember && reference.name !== 'self')
            reference.binding = this.bindingOf(reference.name);
        this.parsed.references.set(this.position++, reference);
        return reference;
    }
    /** Makes a call of a subscript or an operator. */
    unnamedCall(name, start, receiver, given) {
        const reference = this.referenceTo(name, start, receiver);
        reference.arguments = given;
        this.parsed.unnamedReferences.push(reference);
        return reference;
    }
    referenceTo(name, start, receiver) {
        const reference = (0,syntax/* plainReference */.yo)(name, start, {
            file: this.parsed.file,
            owner: this.owner,
            guard: this.guard,
        });
        reference.receiver = receiver;
        return reference;
    }
}

;// CONCATENATED MODULE: ./build/source/swift/bodies.js




const ACCESSOR_WORDS = new Set([
    'get',
    'set',
    'willSet',
    'didSet',
    '_read',
    '_modify',
    'mutating',
    'nonmutating',
]);
/** Moves past the braces at the cursor. Those of a member are only parsed when something asks for them. */
function takeBody(parser, declaration) {
    const { parsed, position: first, scope, guard } = parser;
    let body;
    function parse() {
        if (body)
            return body;
        const inner = new Parser(parsed);
        inner.position = first;
        inner.owner = declaration;
        inner.guard = scope && { condition: syntax/* UNKNOWN */.HV, isNegated: false, outer: guard };
        inner.scope = { bindings: new Map(declaration.parameters.map((each) => [each.name, each])), outer: scope };
        const mayHaveAccessors = declaration.kind === 'property' || declaration.keyword === 'subscript';
        const result = inner.inside(() => mayHaveAccessors && atAccessor(inner) ? parseAccessors(inner) : inner.scoped(() => parseResult(inner)));
        return (body = { result, assignments: inner.assignments });
    }
    parser.skip();
    // A local function sees the variables declared so far, so it cannot wait.
    if (scope)
        parse();
    else
        parsed.deferred.push({ first, last: parser.position, parse });
    return parse;
}
function atAccessor(parser) {
    const ahead = parser.at(Char.At) ? 2 : 0;
    if (!ACCESSOR_WORDS.has(parser.word(ahead)))
        return false;
    return (!parser.at(Char.OpenParen, ahead + 1) || parser.at(Char.OpenBrace, ahead + 1 + parser.width(ahead + 1)));
}
/** Returns the getter's result. */
function parseAccessors(parser) {
    let result = syntax/* UNKNOWN */.HV;
    let names = [];
    parser.repeat(() => {
        if (parser.atName())
            names.push(parser.takeName());
        if (!parser.at(Char.OpenBrace))
            return;
        const value = parser.scoped(() => {
            if (!names.includes('get'))
                for (const name of [...names, 'newValue', 'oldValue'])
                    parser.declare(name);
            return parser.inside(() => parseResult(parser));
        });
        if (names.includes('get'))
            result = value;
        names = [];
    });
    return result;
}

;// CONCATENATED MODULE: ./build/source/swift/types.js


const PREFIXES = new Set([
    'some',
    'any',
    'inout',
    'borrowing',
    'consuming',
    'sending',
    'isolated',
    'each',
    'repeat',
    '__owned',
    '__shared',
]);
const EFFECTS = new Set(['async', 'throws', 'rethrows', 'reasync']);
const GENERIC_PUNCTUATION = Array.from('.,:?!&@-=~([', (character) => character.charCodeAt(0));
const MAX_GENERIC_TOKENS = 300;
/** Reads a type, and returns its name. Tuples, dictionaries and compositions have none. */
function parseType(cursor) {
    let name = parseSimpleType(cursor);
    for (;;) {
        skipEffects(cursor);
        if (takeArrow(cursor))
            name = syntax/* FUNCTION_TYPE */.On;
        else if (cursor.operator() === '&' && cursor.take(Char.Ampersand))
            name = undefined;
        else
            return name;
        parseSimpleType(cursor);
    }
}
function skipEffects(cursor) {
    while (EFFECTS.has(cursor.word()) && !cursor.at(Char.Colon, 1) && cursor.word(1) !== 'let') {
        cursor.position++;
        if (cursor.touches(Char.OpenParen))
            cursor.skip();
    }
}
function takeArrow(cursor) {
    if (!cursor.at(Char.Minus) || !cursor.touches(Char.Greater, 1))
        return false;
    cursor.position += 2;
    return true;
}
/** Skips `<…>`, unless what follows cannot be generic arguments and the `<` is a comparison. */
function skipGenerics(cursor) {
    if (!cursor.at(Char.Less))
        return false;
    let depth = 0;
    for (let ahead = 0, seen = 0; seen < MAX_GENERIC_TOKENS; ahead += cursor.width(ahead), seen++) {
        const kind = cursor.kind(ahead);
        if (kind === Char.Less)
            depth++;
        else if (kind === Char.Greater) {
            if (cursor.at(Char.Minus, ahead - 1) || --depth > 0)
                continue;
            cursor.position += ahead + 1;
            return true;
        }
        else if (kind === Char.Ampersand && cursor.touches(Char.Ampersand, ahead + 1))
            return false;
        else if (!cursor.atName(ahead) && kind !== Token.Number && !GENERIC_PUNCTUATION.includes(kind))
            return false;
    }
    return false;
}
function parseSimpleType(cursor) {
    skipPrefixes(cursor);
    let name;
    if (cursor.at(Char.OpenParen))
        name = cursor.inside(() => soleType(cursor));
    else if (cursor.at(Char.OpenBracket)) {
        const element = cursor.inside(() => soleType(cursor));
        name = element === undefined ? undefined : syntax/* ARRAY_OF */.EA + element;
    }
    else if (cursor.atName())
        name = cursor.takeName();
    for (;;) {
        if (cursor.takeOptionalMark())
            continue;
        if (cursor.touches(Char.Dot) && cursor.atName(1)) {
            cursor.position++;
            name = `${name ?? ''}.${cursor.takeName()}`;
        }
        else if (!cursor.touches(Char.Less) || !skipGenerics(cursor))
            return name;
    }
}
function soleType(cursor) {
    const name = parseType(cursor);
    return cursor.hasMore() ? undefined : name;
}
function skipPrefixes(cursor) {
    for (;;) {
        if (cursor.at(Char.At) && cursor.atName(1)) {
            cursor.position += 2;
            if (cursor.touches(Char.OpenParen) && !cursor.at(Char.Minus, cursor.width()))
                cursor.skip();
        }
        else if (PREFIXES.has(cursor.word()) || cursor.operator() === '~')
            cursor.position++;
        else
            return;
    }
}

;// CONCATENATED MODULE: ./build/source/swift/closures.js





const SIGNATURE_PUNCTUATION = Array.from('([,.-<>?!@&', (character) => character.charCodeAt(0));
const STATEMENT_WORDS = new Set(['for', 'let', 'var', 'if', 'guard', 'return', 'switch', 'while', 'case']);
const MAX_SIGNATURE_TOKENS = 60;
/** `argument` is what the closure is called with, where that is known. */
function parseClosure(parser, argument) {
    const result = parser.inside(() => parser.scoped(() => {
        parser.assume(syntax/* UNKNOWN */.HV, false);
        const parameters = parseSignature(parser);
        parser.declare('$0', argument);
        for (const { name, type } of parameters)
            parser.declare(name, parameters.length === 1 ? argument : syntax/* UNKNOWN */.HV, type);
        return parseResult(parser);
    }));
    return { kind: 'closure', result };
}
function parseSignature(parser) {
    const length = signatureLength(parser);
    if (length === undefined)
        return [];
    const keywordIn = parser.position + length;
    const parameters = [];
    while (parser.position < keywordIn && !parser.at(Char.Minus)) {
        if (parser.at(Char.OpenBracket))
            parser.inside(() => parser.repeat(() => parseCapture(parser)));
        else if (parser.at(Char.OpenParen))
            parser.inside(() => parser.repeat(() => parseParameter(parser, parameters)));
        else if (parser.atName())
            parameters.push({ name: parser.takeName(), type: undefined });
        else
            parser.position += parser.at(Char.At) ? 2 : 1;
    }
    parser.position = keywordIn + 1;
    return parameters;
}
/** How many tokens stand before the closure's `in`, if it has one. */
function signatureLength(parser) {
    for (let ahead = 0, seen = 0; seen < MAX_SIGNATURE_TOKENS; ahead += parser.width(ahead), seen++) {
        const word = parser.word(ahead);
        if (word === 'in' && !parser.at(Char.Dot, ahead - 1))
            return ahead;
        if (STATEMENT_WORDS.has(word) ||
            !(parser.atName(ahead) || SIGNATURE_PUNCTUATION.includes(parser.kind(ahead))))
            break;
    }
    return undefined;
}
function parseCapture(parser) {
    if (!parser.atName() || !parser.at(Char.Equals, 1))
        return;
    const name = parser.takeName();
    parser.position++;
    parser.declare(name, parseExpression(parser));
}
function parseParameter(parser, parameters) {
    if (!parser.atName() || parser.atName(1))
        return;
    parameters.push({ name: parser.takeName(), type: parser.take(Char.Colon) ? parseType(parser) : undefined });
}

;// CONCATENATED MODULE: ./build/source/swift/string-literal.js
const ESCAPES = { 0: '\0', t: '\t', n: '\n', r: '\r' };
/** The delimiter of the literal whose source starts with `opening`. */
function delimiterOf(opening) {
    const hashes = opening.indexOf('"');
    return { hashes, isMultiline: /^"""[ \t]*([\r\n]|$)/.test(opening.slice(hashes)) };
}
/** Evaluates the stretches of source text before, between and after a literal's interpolations. */
function evaluateSegments(segments, { hashes, isMultiline }) {
    return (isMultiline ? dedent(segments) : segments).map((segment) => string_literal_unescape(segment, hashes));
}
/** Drops the outer line breaks, and from each line the indentation of the closing quotes. */
function dedent(rawSegments) {
    const segments = rawSegments.map((segment) => segment.replace(/\r\n?/g, '\n'));
    const closing = segments.at(-1) ?? '';
    const indentation = closing.slice(closing.lastIndexOf('\n') + 1);
    if (indentation.trim() !== '')
        return segments;
    return segments.map((segment, index) => {
        let text = segment.replaceAll(`\n${indentation}`, '\n');
        if (index === segments.length - 1)
            text = text.replace(/\n$/, '');
        return index === 0 ? text.replace(/^[ \t]*\n/, '') : text;
    });
}
function string_literal_unescape(segment, hashes) {
    if (!segment.includes('\\'))
        return segment;
    const escape = new RegExp(`\\\\#{${hashes}}(?:u\\{([0-9A-Fa-f]{1,8})\\}|[ \\t]*(?:\\n|$)|([^]))`, 'g');
    return segment.replace(escape, (whole, hex, character) => {
        if (hex === undefined)
            return character === undefined ? '' : (ESCAPES[character] ?? character);
        const code = parseInt(hex, 16);
        return code <= 0x10ffff ? String.fromCodePoint(code) : whole;
    });
}

;// CONCATENATED MODULE: ./build/source/swift/operands.js







const NOT_OPERANDS = new Set([
    'case',
    'default',
    'else',
    'in',
    'where',
    'func',
    'return',
    'guard',
    'for',
    'while',
    'catch',
    'throw',
]);
const MUTATING_METHOD = /^(append|insert|remove|replace$|replaceSubrange|pop|toggle|swap|form[A-Z])/;
const ITERATING_METHODS = new Set(['map', 'compactMap', 'flatMap', 'forEach']);
const AFTER_POSTFIX = [Token.End, Char.Comma, Char.Dot, Char.Colon, Char.Semicolon];
/** A literal, a name or a bracketed expression, with the members, calls and subscripts that follow it. */
function parseOperand(parser) {
    const start = parser.position;
    let operand = parsePrimary(parser);
    if (parser.position === start)
        return operand;
    for (let next; (next = parseSuffix(parser, operand));)
        operand = next;
    return operand;
}
function parseArguments(parser, closureArgument = syntax/* UNKNOWN */.HV) {
    const list = [];
    parser.inside(() => parser.repeat(() => {
        const label = parser.atName() && parser.at(Char.Colon, 1) ? parser.spelling() : undefined;
        if (label !== undefined)
            parser.position += 2;
        const isIterating = closureArgument !== syntax/* UNKNOWN */.HV && parser.at(Char.OpenBrace);
        list.push({
            label,
            value: isIterating ? parseClosure(parser, closureArgument) : parseExpression(parser),
        });
        parser.take(Char.Comma);
    }));
    return list;
}
function parsePrimary(parser) {
    switch (parser.kind()) {
        case Token.Name:
            return parseWord(parser);
        case Token.QuotedName:
            return parser.takeReference(undefined);
        case Token.String:
        case Token.StringHead:
            return parseString(parser);
        case Token.Number:
            return { kind: 'atom', name: /^(?!0x).*[.e]/i.test(parser.takeName()) ? 'float' : 'integer' };
        case Token.Regex:
            parser.position++;
            return syntax/* UNKNOWN */.HV;
        case Char.OpenParen: {
            const operands = parseArguments(parser).map(({ value }) => value);
            return operands.length === 1 && operands[0]
                ? operands[0]
                : { kind: 'operation', operator: ',', operands };
        }
        case Char.OpenBracket:
            return parseCollection(parser);
        case Char.OpenBrace:
            return parseClosure(parser, syntax/* UNKNOWN */.HV);
        case Char.Dot:
            parser.position++;
            return parser.atName() ? parser.takeReference(undefined, true) : syntax/* UNKNOWN */.HV;
        case Char.Hash:
            parser.position++;
            return parser.atName() ? parser.takeReference(undefined) : syntax/* UNKNOWN */.HV;
        case Char.Backslash:
            // A key path reads its members from a value that is not known here.
            parser.position += parser.atName(1) ? 2 : 1;
            return syntax/* UNKNOWN */.HV;
        default:
            return syntax/* UNKNOWN */.HV;
    }
}
function parseWord(parser) {
    const word = parser.word();
    if (NOT_OPERANDS.has(word))
        return syntax/* UNKNOWN */.HV;
    if (word === 'if')
        return parseIf(parser);
    if (word === 'switch')
        return parseSwitch(parser);
    if (word === 'true' || word === 'false' || word === 'nil') {
        parser.position++;
        return { kind: 'atom', name: word };
    }
    if (word === 'let' || word === 'var')
        return parseBindingPattern(parser);
    if (parser.isInBindingPattern && !parser.at(Char.Dot, 1) && !parser.touches(Char.OpenParen, 1)) {
        parser.declare(parser.takeName());
        return syntax/* UNKNOWN */.HV;
    }
    return parser.takeReference(undefined);
}
function parseBindingPattern(parser) {
    if (parser.isInBindingPattern)
        return syntax/* UNKNOWN */.HV;
    parser.position++;
    return parseDeclaredNames(parser);
}
/** Reads a pattern such as `(a, b)` or `.some(a)`, and declares its names with unknown values. */
function parseDeclaredNames(parser) {
    const wasInPattern = parser.isInBindingPattern;
    parser.isInBindingPattern = true;
    const pattern = parseOperand(parser);
    parser.isInBindingPattern = wasInPattern;
    return pattern;
}
function parseCollection(parser) {
    const elements = [];
    let colons = 0;
    parser.inside(() => parser.repeat(() => {
        elements.push(parseExpression(parser));
        if (parser.take(Char.Colon))
            colons++;
        else
            parser.take(Char.Comma);
    }));
    return colons > 0 ? { kind: 'operation', operator: ':', operands: elements } : { kind: 'list', elements };
}
function parseString(parser) {
    const { text } = parser;
    const start = parser.start();
    const end = parser.end(parser.width() - 1);
    if (parser.at(Token.StringHead) && parser.width() === 1) {
        parser.position++;
        return syntax/* UNKNOWN */.HV;
    }
    const delimiter = delimiterOf(text.slice(start, end));
    const delimiterLength = delimiter.hashes + (delimiter.isMultiline ? 3 : 1);
    const segments = [];
    const interpolations = [];
    let from = start + delimiterLength;
    parser.inside(() => {
        while (parser.at(Char.OpenParen)) {
            segments.push(text.slice(from, parser.start() - 1 - delimiter.hashes));
            interpolations.push(parseArguments(parser));
            from = parser.end(-1);
        }
    });
    segments.push(text.slice(from, end - delimiterLength));
    const parts = evaluateSegments(segments, delimiter).flatMap((segment, index) => {
        const interpolation = interpolations[index];
        return interpolation ? [segment, interpolation] : [segment];
    });
    return { kind: 'string', file: parser.parsed.file, start, end, parts };
}
function parseSuffix(parser, operand) {
    const kind = parser.kind();
    if (kind === Char.Dot && !parser.touches(Char.Dot, 1))
        return parseMember(parser, operand);
    if (parser.startsLine())
        return undefined;
    if (kind === Char.OpenParen)
        return parseCall(parser, operand);
    if (kind === Char.OpenBrace)
        return isTrailingClosure(parser) ? parseTrailingClosures(parser, operand) : undefined;
    if (kind === Char.OpenBracket)
        return parser.unnamedCall(syntax/* SUBSCRIPT */.M0, parser.start(), operand, parseArguments(parser));
    if (parser.gap() !== Gap.None)
        return undefined;
    if ((kind === Char.Question || kind === Char.Bang) && !parser.touches(Char.Equals, 1)) {
        parser.position++;
        return operand;
    }
    if (operand.kind === 'reference' && skipGenerics(parser))
        return operand;
    const operator = parser.operator();
    const isPostfix = parser.gap(operator.length) !== Gap.None || AFTER_POSTFIX.includes(parser.kind(operator.length));
    if (operator === '' || operator.endsWith('=') || !isPostfix)
        return undefined;
    const start = parser.start();
    parser.position += operator.length;
    return parser.unnamedCall(operator, start, undefined, [{ label: undefined, value: operand }]);
}
function parseMember(parser, receiver) {
    parser.position++;
    if (!parser.atName()) {
        parser.take(Token.Number);
        return syntax/* UNKNOWN */.HV;
    }
    const member = parser.takeReference(receiver);
    if (MUTATING_METHOD.test(member.name) && !member.name.includes('ing'))
        markMutated(receiver);
    return member;
}
function parseCall(parser, callee) {
    const list = parseArguments(parser, closureArgumentOf(callee));
    if (callee.kind === 'closure' && list.length === 0)
        return callee.result;
    if (callee.kind !== 'reference' || callee.arguments)
        return syntax/* UNKNOWN */.HV;
    callee.arguments = list;
    // `keys.map(text(for:))` calls the named function with each element.
    const named = list.length === 1 && list[0]?.value.kind === 'reference' ? list[0].value.arguments : undefined;
    if (named?.length === 1 && named[0]?.value === syntax/* UNKNOWN */.HV)
        named[0].value = closureArgumentOf(callee);
    return callee;
}
/** What a method such as `map` hands to its closure. */
function closureArgumentOf(call) {
    const sequence = call.kind === 'reference' && ITERATING_METHODS.has(call.name) ? call.receiver : undefined;
    return sequence ? { kind: 'element', sequence } : syntax/* UNKNOWN */.HV;
}
function isTrailingClosure(parser) {
    if (parser.word(1) === 'willSet' || parser.word(1) === 'didSet')
        return false;
    if (!parser.isInCondition)
        return true;
    const after = parser.width();
    if (parser.at(Char.Comma, after))
        return true;
    return !parser.startsLine(after) && (parser.at(Char.OpenBrace, after) || parser.at(Char.Dot, after));
}
function parseTrailingClosures(parser, callee) {
    const call = callee.kind === 'reference' ? callee : undefined;
    parseClosure(parser, closureArgumentOf(callee));
    let count = 1;
    for (; parser.atName() &&
        parser.word() !== 'default' &&
        parser.at(Char.Colon, 1) &&
        parser.at(Char.OpenBrace, 2); count++) {
        parser.position += 2;
        parseClosure(parser, syntax/* UNKNOWN */.HV);
    }
    if (!call)
        return syntax/* UNKNOWN */.HV;
    call.arguments ??= [];
    call.trailingClosures += count;
    return call;
}

;// CONCATENATED MODULE: ./build/source/swift/expressions.js




const expressions_MAX_DEPTH = 250;
const PREFIX_WORDS = new Set(['try', 'await', 'consume', 'copy', 'unsafe']);
const COMPARISONS = ['==', '!=', '<', '>', '<=', '>=', '===', '!==', '~='];
/** Loosest first. What is left binds tighter than all of these, and only matters when it is all `+`. */
const PRECEDENCE = [['||'], ['&&'], COMPARISONS, ['??']];
function parseExpression(parser) {
    // Past the limit, the caller steps on and starts anew: structure is lost, but no call is.
    if (parser.depth >= expressions_MAX_DEPTH)
        return syntax/* UNKNOWN */.HV;
    parser.depth++;
    let expression = parseSequence(parser);
    const operator = parser.operator();
    if (operator === '?')
        expression = parseTernary(parser, expression);
    else if (isAssignment(operator) && !parser.isInCondition)
        expression = parseAssignment(parser, expression, operator);
    parser.depth--;
    return expression;
}
function markMutated(expression) {
    if (expression?.kind === 'reference' && expression.binding?.kind === 'local')
        expression.binding.isMutated = true;
}
function isAssignment(operator) {
    return operator.endsWith('=') && !COMPARISONS.includes(operator);
}
function parseTernary(parser, condition) {
    const arm = (isNegated) => {
        const outer = parser.guard;
        parser.assume(condition, isNegated);
        const option = { guard: parser.guard, value: parseExpression(parser) };
        parser.guard = outer;
        return option;
    };
    parser.position++;
    const first = arm(false);
    return parser.take(Char.Colon) ? { kind: 'choice', options: [first, arm(true)] } : syntax/* UNKNOWN */.HV;
}
function parseAssignment(parser, target, operator) {
    parser.position += operator.length;
    const assigned = { value: parseExpression(parser), guard: parser.guard };
    if (target.kind === 'operation')
        target.operands.forEach(markMutated);
    if (target.kind !== 'reference')
        return syntax/* UNKNOWN */.HV;
    const { binding, receiver, name } = target;
    if (name === syntax/* SUBSCRIPT */.M0)
        markMutated(receiver);
    else if (operator !== '=')
        markMutated(target);
    else if (binding?.kind === 'local')
        binding.assignments.push({ ...assigned, offset: parser.end(-1) });
    else if (!binding && (0,syntax/* isOnSelf */.CZ)(target)) {
        parser.assignments.push({ ...assigned, property: name });
    }
    return syntax/* UNKNOWN */.HV;
}
function parseSequence(parser) {
    const operands = [parseUnary(parser)];
    const operators = [];
    for (let operator; (operator = binaryOperator(parser));) {
        parser.position += operator.length;
        operators.push(operator);
        operands.push(parseUnary(parser));
    }
    return fold(operands, operators);
}
function binaryOperator(parser) {
    const operator = parser.operator();
    if (operator === '' || operator === '?' || isAssignment(operator))
        return undefined;
    const isPrefixOfNext = parser.gap() !== Gap.None && parser.gap(operator.length) === Gap.None;
    return isPrefixOfNext ? undefined : operator;
}
function parseUnary(parser) {
    while (PREFIX_WORDS.has(parser.word()) && isPrefixWord(parser)) {
        parser.position++;
        parser.takeOptionalMark();
    }
    const operator = parser.operator();
    const start = parser.start();
    parser.position += operator.length;
    let operand = parseOperand(parser);
    if (operator === '&')
        markMutated(operand);
    else if (operator === '!')
        operand = { kind: 'operation', operator, operands: [operand] };
    else if (operator !== '')
        operand = parser.unnamedCall(operator, start, undefined, [{ label: undefined, value: operand }]);
    for (let word; (word = parser.word()) === 'as' || word === 'is';) {
        parser.position++;
        parser.takeOptionalMark();
        const type = parseType(parser);
        operand =
            word === 'as' && type !== undefined
                ? { kind: 'cast', value: operand, type, file: parser.parsed.file, owner: parser.owner }
                : syntax/* UNKNOWN */.HV;
    }
    return operand;
}
function isPrefixWord(parser) {
    const word = parser.word();
    return (word === 'try' ||
        word === 'await' ||
        (parser.atName(1) && !parser.startsLine(1) && !['as', 'is', 'else', 'in'].includes(parser.word(1))));
}
function fold(operands, operators) {
    const [first = syntax/* UNKNOWN */.HV] = operands;
    if (operators.length === 0)
        return first;
    const loosest = PRECEDENCE.find((level) => operators.some((operator) => level.includes(operator)));
    if (!loosest)
        return { kind: 'operation', operator: operators.every((each) => each === '+') ? '+' : '', operands };
    const groups = [];
    let from = 0;
    for (let index = 0; index <= operators.length; index++) {
        if (index < operators.length && !loosest.includes(operators[index] ?? ''))
            continue;
        groups.push(fold(operands.slice(from, index + 1), operators.slice(from, index)));
        from = index + 1;
    }
    const operator = operators.find((each) => loosest.includes(each)) ?? '';
    if (operator === '==' || operator === '!=') {
        markCompared(groups[0], groups[1]);
        markCompared(groups[1], groups[0]);
    }
    return { kind: 'operation', operator, operands: groups };
}
function markCompared(operand, other) {
    if (operand?.kind !== 'reference')
        return;
    const { binding } = operand;
    for (const value of binding?.kind === 'local' ? binding.assignments.map((each) => each.value) : [operand]) {
        if (value.kind === 'reference')
            value.comparedWith = other;
    }
}

;// CONCATENATED MODULE: ./build/source/swift/declarations.js







const TYPE_KEYWORDS = new Set(['struct', 'class', 'enum', 'protocol', 'actor', 'extension']);
const FUNCTION_KEYWORDS = new Set(['func', 'init', 'deinit', 'subscript']);
const MODIFIERS = new Set(('public private fileprivate internal open package static class final override required convenience lazy weak ' +
    'unowned mutating nonmutating dynamic optional indirect nonisolated distributed prefix postfix infix async ' +
    'consuming borrowing').split(' '));
/** Parses a declaration with its attributes and modifiers. Returns false, and stays put, at anything else. */
function parseDeclaration(parser) {
    if (parser.at(Char.At))
        return parseAttribute(parser);
    const start = parser.position;
    const modifiers = parseModifiers(parser);
    const keyword = parser.word();
    const isMember = !parser.scope || parser.owner?.kind === 'type';
    if (keyword === 'let' || keyword === 'var')
        parseVariables(parser, modifiers, isMember);
    else if (FUNCTION_KEYWORDS.has(keyword) && (isMember || keyword === 'func'))
        parseFunction(parser, modifiers);
    else if (TYPE_KEYWORDS.has(keyword) && parser.atName(1) && !parser.startsLine(1))
        parseTypeDeclaration(parser, modifiers);
    else if (keyword === 'typealias' || keyword === 'associatedtype')
        parseAlias(parser, modifiers);
    else if (keyword === 'case' && parser.owner?.keyword === 'enum')
        parseCases(parser);
    else if (keyword === 'import')
        parseImport(parser);
    else if (keyword === 'operator' && modifiers.length > 0)
        skipLine(parser);
    else
        parser.position = start;
    return parser.position > start;
}
/** An attribute with arguments may be a property wrapper's initializer. */
function parseAttribute(parser) {
    parser.position++;
    if (!parser.atName())
        return true;
    const attribute = parser.takeReference(undefined);
    if (parser.touches(Char.Less))
        skipGenerics(parser);
    if (parser.touches(Char.OpenParen))
        attribute.arguments = parseArguments(parser);
    return true;
}
function parseModifiers(parser) {
    const modifiers = [];
    for (let word; MODIFIERS.has((word = parser.word()));) {
        const next = parser.word(1);
        if (word === 'class' &&
            !MODIFIERS.has(next) &&
            !FUNCTION_KEYWORDS.has(next) &&
            next !== 'var' &&
            next !== 'let')
            break;
        parser.position++;
        // `private(set)` does not hide the value.
        if (parser.touches(Char.OpenParen))
            parser.skip();
        else
            modifiers.push(word === 'class' ? 'static' : word === 'fileprivate' ? 'private' : word);
    }
    return modifiers;
}
/** Declares the name at the cursor, as a member of the type being read or as a local. */
function declare(parser, kind, keyword, modifiers) {
    const { owner, parsed } = parser;
    const start = parser.start();
    let name = parser.operator();
    if (name !== '')
        parser.position += name.length;
    else
        name = parser.takeName();
    while (kind === 'extension' && parser.at(Char.Dot) && parser.atName(1)) {
        parser.position++;
        name += `.${parser.takeName()}`;
    }
    const declaration = {
        kind,
        keyword,
        name,
        file: parsed.file,
        start,
        parent: owner,
        modifiers,
        type: undefined,
        isOptional: false,
        supertypes: [],
        members: [],
        parameters: [],
        value: undefined,
        body: undefined,
    };
    if (owner?.kind === 'type' || owner?.kind === 'extension')
        owner.members.push(declaration);
    else
        parser.scope?.bindings.set(name, declaration);
    if (!parser.scope)
        parsed.declarations.set(parser.position - 1, declaration);
    return declaration;
}
function ownedBy(parser, declaration, parse) {
    const { owner } = parser;
    parser.owner = declaration;
    parse();
    parser.owner = owner;
}
function parseTypeDeclaration(parser, modifiers) {
    const keyword = parser.takeName();
    const declaration = declare(parser, keyword === 'extension' ? 'extension' : 'type', keyword, modifiers);
    skipGenerics(parser);
    while (parser.take(Char.Colon) || parser.take(Char.Comma)) {
        const supertype = parseType(parser);
        if (supertype !== undefined)
            declaration.supertypes.push(supertype);
    }
    skipWhereClause(parser);
    if (parser.at(Char.OpenBrace))
        ownedBy(parser, declaration, () => parser.inside(() => parseStatements(parser)));
}
function skipWhereClause(parser) {
    if (!parser.takeWord('where'))
        return;
    do {
        parseType(parser);
        while (parser.take(Char.Colon) || parser.take(Char.Equals))
            ;
        parseType(parser);
    } while (parser.take(Char.Comma));
}
function parseFunction(parser, modifiers) {
    const keyword = parser.word();
    if (keyword === 'func')
        parser.position++;
    const declaration = declare(parser, 'function', keyword, modifiers);
    parser.takeOptionalMark();
    skipGenerics(parser);
    if (parser.at(Char.OpenParen)) {
        ownedBy(parser, declaration, () => parser.inside(() => parser.repeat(() => declarations_parseParameter(parser, declaration))));
    }
    skipEffects(parser);
    if (takeArrow(parser))
        parseDeclaredType(parser, declaration);
    skipWhereClause(parser);
    if (parser.at(Char.OpenBrace))
        declaration.body = takeBody(parser, declaration);
}
function declarations_parseParameter(parser, owner) {
    if (parser.at(Char.At))
        parseAttribute(parser);
    if (!parser.atName())
        return;
    const first = parser.takeName();
    const second = parser.atName() ? parser.takeName() : undefined;
    const name = second ?? first;
    const hasLabel = first !== '_' && (owner.name === syntax/* SUBSCRIPT */.M0 ? second !== undefined : !(0,syntax/* isOperatorName */.YC)(owner.name));
    const type = parser.take(Char.Colon) ? parseType(parser) : undefined;
    const isVariadic = parser.operator().startsWith('...');
    if (isVariadic)
        parser.position += 3;
    const defaultValue = parser.take(Char.Equals) ? parseExpression(parser) : undefined;
    const parameter = {
        kind: 'parameter',
        name,
        label: hasLabel ? first : undefined,
        type,
        isVariadic,
        defaultValue,
        owner,
    };
    owner.parameters.push(parameter);
    while (parser.hasMore() && !parser.take(Char.Comma))
        parser.skip();
}
function parseDeclaredType(parser, declaration) {
    declaration.type = parseType(parser);
    declaration.isOptional = parser.at(Char.Question, -1) || parser.at(Char.Bang, -1);
}
function parseVariables(parser, modifiers, isMember) {
    const keyword = parser.takeName();
    do {
        if (!parser.atName()) {
            parseDeclaredNames(parser);
            if (parser.take(Char.Colon))
                parseType(parser);
            if (parser.take(Char.Equals))
                parseExpression(parser);
        }
        else if (isMember)
            parseProperty(parser, declare(parser, 'property', keyword, modifiers));
        else
            parseLocal(parser);
    } while (parser.take(Char.Comma));
}
function parseProperty(parser, declaration) {
    if (parser.take(Char.Colon))
        parseDeclaredType(parser, declaration);
    if (parser.take(Char.Equals))
        ownedBy(parser, declaration, () => (declaration.value = parseExpression(parser)));
    if (!parser.at(Char.OpenBrace))
        return;
    const isStored = declaration.value !== undefined || /^(willSet|didSet)$/.test(parser.word(1));
    const body = takeBody(parser, declaration);
    if (!isStored && declaration.parent?.keyword !== 'protocol')
        declaration.body = body;
}
function parseLocal(parser) {
    const name = parser.takeName();
    const type = parser.take(Char.Colon) ? parseType(parser) : undefined;
    const value = parser.take(Char.Equals) ? parseExpression(parser) : undefined;
    const earlier = parser.scope?.bindings.get(name);
    const local = parser.declare(name, value, type);
    // Only the branches of an `#if` can declare one name twice in one block. Either may be the value.
    if (earlier?.kind === 'local' && earlier.assignments[0] && value) {
        const options = [earlier.assignments[0], { value, guard: parser.guard }];
        parser.declare(name, { kind: 'choice', options }, type);
    }
    if (!value && parser.at(Char.OpenBrace) && !parser.startsLine())
        local.assignments.push({ value: syntax/* UNKNOWN */.HV, guard: parser.guard, offset: parser.start() });
}
function parseAlias(parser, modifiers) {
    const declaration = declare(parser, 'alias', parser.takeName(), modifiers);
    skipGenerics(parser);
    if (parser.take(Char.Colon) || parser.take(Char.Equals))
        declaration.type = parseType(parser);
}
function parseCases(parser) {
    parser.position++;
    do {
        const declaration = declare(parser, 'case', 'case', ['static']);
        if (parser.at(Char.OpenParen))
            parseArguments(parser);
        if (parser.take(Char.Equals))
            declaration.value = parseExpression(parser);
    } while (parser.take(Char.Comma));
}
function skipLine(parser) {
    do
        parser.skip();
    while (parser.hasMore() && !parser.startsLine());
}
function parseImport(parser) {
    parser.position++;
    if (parser.at(Token.Name, 1) && !parser.startsLine(1))
        parser.position++;
    if (parser.atName())
        parser.parsed.imports.push(parser.takeName());
    while (parser.touches(Char.Dot))
        parser.position += 2;
}

;// CONCATENATED MODULE: ./build/source/swift/statements.js






/** The value of a block that ends by leaving, so that the code after it runs only when the block did not. */
const EXIT = { kind: 'choice', options: [] };
const NIL = { kind: 'atom', name: 'nil' };
/** Parses the statements of a function or closure, and returns what it returns. */
function parseResult(parser) {
    const outerReturns = parser.returns;
    parser.returns = [];
    const value = parseStatements(parser);
    const options = parser.returns;
    parser.returns = outerReturns;
    return options.length > 0 ? { kind: 'choice', options } : value;
}
/** Parses up to the end of the brackets, or to the next case of a `switch`. Returns its only statement's value. */
function parseStatements(parser, isCase = false) {
    let last = syntax/* UNKNOWN */.HV;
    let count = 0;
    while (parser.hasMore() && !(isCase && atCaseLabel(parser))) {
        const before = parser.position;
        const value = parseStatement(parser);
        if (parser.position === before)
            parser.position++;
        else
            [last, count] = [value, count + 1];
    }
    return count === 1 || last === EXIT ? last : syntax/* UNKNOWN */.HV;
}
function parseIf(parser) {
    const outer = parser.guard;
    const options = [];
    let afterwards = outer;
    let hasAlwaysExited = true;
    do {
        const hasCondition = parser.takeWord('if');
        const { condition, block } = parser.scoped(() => {
            const tested = hasCondition ? parseConditions(parser) : syntax/* UNKNOWN */.HV;
            if (hasCondition)
                parser.assume(tested, false);
            const body = parseBlock(parser);
            options.push({ value: body, guard: parser.guard });
            return { condition: tested, block: body };
        });
        if (!hasCondition)
            break;
        parser.assume(condition, true);
        hasAlwaysExited &&= block === EXIT;
        if (hasAlwaysExited)
            afterwards = parser.guard;
    } while (parser.takeWord('else'));
    parser.guard = afterwards;
    return { kind: 'choice', options };
}
function parseSwitch(parser) {
    parser.position++;
    const subject = parseHead(parser);
    const options = [];
    const covered = [];
    const parseCase = () => {
        if (parser.take(Char.At))
            parser.position++;
        if (parser.takeWord('default'))
            parser.assume(matching(subject, [...covered]), true);
        else if (parser.takeWord('case')) {
            const { patterns, isFiltered } = parseCasePatterns(parser);
            parser.assume(matching(subject, patterns), false);
            if (!isFiltered)
                covered.push(...patterns);
        }
        parser.take(Char.Colon);
        options.push({ guard: parser.guard, value: parseStatements(parser, true) });
    };
    if (parser.at(Char.OpenBrace))
        parser.inside(() => parser.repeat(() => parser.scoped(parseCase)));
    return { kind: 'choice', options };
}
function parseStatement(parser) {
    if (parseDeclaration(parser))
        return syntax/* UNKNOWN */.HV;
    const word = parser.word();
    switch (word) {
        case 'if':
            return parseIf(parser);
        case 'switch':
            return parseSwitch(parser);
        case 'return':
        case 'throw':
        case 'break':
        case 'continue':
            return parseExit(parser, word);
        case 'guard':
            parseGuard(parser);
            return syntax/* UNKNOWN */.HV;
        case 'for':
        case 'while':
        case 'repeat':
        case 'catch':
        case 'do':
        case 'defer':
            parser.scoped(() => parseHeadedBlock(parser, word));
            return syntax/* UNKNOWN */.HV;
        default:
            return parseExpression(parser);
    }
}
function parseExit(parser, word) {
    parser.position++;
    if (word !== 'return' && word !== 'throw')
        return EXIT;
    const value = parseExpression(parser);
    if (word === 'return')
        parser.returns.push({ value, guard: parser.guard });
    return EXIT;
}
function parseGuard(parser) {
    parser.position++;
    const outerScope = parser.scope;
    const continuing = { bindings: new Map(), outer: outerScope };
    parser.scope = continuing;
    const condition = parseConditions(parser);
    // Only here does a closure that ends the conditions not look like a body.
    while (parser.at(Char.OpenBrace))
        parseBlock(parser);
    parser.scope = outerScope;
    parser.scoped(() => {
        parser.assume(condition, true);
        if (parser.takeWord('else'))
            parseBlock(parser);
    });
    if (outerScope)
        parser.scope = continuing;
    parser.assume(condition, false);
}
function parseHeadedBlock(parser, word) {
    parser.position++;
    if (word === 'for')
        parseLoopHead(parser);
    else if (word === 'catch')
        parser.declare('error');
    if (word === 'while' || (word === 'catch' && !parser.at(Char.OpenBrace)))
        parseConditions(parser);
    parser.assume(syntax/* UNKNOWN */.HV, false);
    parseBlock(parser);
}
function parseLoopHead(parser) {
    while (['try', 'await', 'var'].includes(parser.word()))
        parser.position++;
    const name = parser.atName() && parser.word(1) === 'in' ? parser.takeName() : undefined;
    if (parser.takeWord('case'))
        parseHead(parser);
    else if (name === undefined)
        parseDeclaredNames(parser);
    if (parser.take(Char.Colon))
        parseType(parser);
    parser.takeWord('in');
    const sequence = parseHead(parser);
    const isFiltered = parser.takeWord('where');
    if (name !== undefined)
        parser.declare(name, isFiltered ? syntax/* UNKNOWN */.HV : { kind: 'element', sequence });
    if (isFiltered)
        parseHead(parser);
}
function parseBlock(parser) {
    if (!parser.at(Char.OpenBrace))
        return syntax/* UNKNOWN */.HV;
    return parser.inside(() => parser.scoped(() => parseStatements(parser)));
}
/** An expression that a body follows. */
function parseHead(parser) {
    const wasInCondition = parser.isInCondition;
    parser.isInCondition = true;
    const expression = parser.at(Char.OpenBrace) && !parser.at(Char.OpenParen, parser.width())
        ? syntax/* UNKNOWN */.HV
        : parseExpression(parser);
    parser.isInCondition = wasInCondition;
    return expression;
}
function parseConditions(parser) {
    const operands = [];
    do
        operands.push(parseCondition(parser));
    while (parser.take(Char.Comma) || parser.takeWord('where'));
    return operands.length === 1 && operands[0] ? operands[0] : { kind: 'operation', operator: '&&', operands };
}
function parseCondition(parser) {
    const isCase = parser.takeWord('case');
    if (!isCase && (parser.word() === 'let' || parser.word() === 'var') && parser.atName(1))
        return parseUnwrapping(parser);
    const pattern = parseHead(parser);
    if (!parser.take(Char.Equals))
        return pattern;
    const subject = parseHead(parser);
    return isCase ? matching(subject, [pattern]) : syntax/* UNKNOWN */.HV;
}
function parseUnwrapping(parser) {
    parser.position++;
    const hasValue = parser.at(Char.Equals, 1) || parser.at(Char.Colon, 1);
    const name = parser.spelling();
    let value = hasValue ? syntax/* UNKNOWN */.HV : parser.takeReference(undefined);
    if (hasValue)
        parser.position++;
    const type = parser.take(Char.Colon) ? parseType(parser) : undefined;
    if (parser.take(Char.Equals))
        value = parseHead(parser);
    parser.declare(name, value, type);
    return { kind: 'operation', operator: '!=', operands: [value, NIL] };
}
function parseCasePatterns(parser) {
    const patterns = [];
    let isFiltered = false;
    do {
        patterns.push(parseHead(parser));
        if (parser.takeWord('where')) {
            isFiltered = true;
            parseExpression(parser);
        }
    } while (parser.take(Char.Comma));
    return { patterns, isFiltered };
}
function atCaseLabel(parser) {
    if (parser.at(Char.At))
        return parser.word(1) === 'unknown';
    return parser.at(Token.Name) && (parser.word() === 'case' || parser.word() === 'default');
}
function matching(subject, patterns) {
    return { kind: 'operation', operator: '~=', operands: [subject, ...patterns] };
}

;// CONCATENATED MODULE: ./build/source/swift/swift-file.js





const DECLARING_WORDS = new Set('let var func case struct class enum protocol actor extension typealias associatedtype'
    .split(' ')
    .map(syntax/* hashOfName */.V9));
const SELF_NAMING_WORDS = ['init', syntax/* SUBSCRIPT */.M0].map(syntax/* hashOfName */.V9);
/** Lexes at once, parses the declarations on the first question, and each body on the first about it. */
class SwiftFile {
    path;
    text;
    comments;
    fault;
    nameHashes;
    tokens;
    parsed;
    constructor(path, text) {
        this.path = path;
        this.text = text;
        const { tokens, comments, fault } = lex(text);
        this.tokens = tokens;
        this.comments = comments;
        this.fault = fault;
        this.nameHashes = tokens.hashes.subarray(0, tokens.count);
    }
    imports() {
        return this.outline().imports;
    }
    declarationAt(token) {
        const { hashes, kinds } = this.tokens;
        const before = kinds[token - 1];
        const mayDeclare = DECLARING_WORDS.has(hashes[token - 1] ?? 0) ||
            SELF_NAMING_WORDS.includes(hashes[token] ?? 0) ||
            before === Char.Comma ||
            before === Char.Dot;
        return mayDeclare ? this.outline().declarations.get(token) : undefined;
    }
    declarations() {
        return [...this.outline().declarations.values()];
    }
    unnamedReferences() {
        const { deferred, unnamedReferences } = this.outline();
        for (const body of deferred)
            body.parse();
        return unnamedReferences;
    }
    referenceAt(token) {
        const { deferred, references } = this.outline();
        let low = 0;
        let high = deferred.length;
        while (low < high) {
            const middle = (low + high) >> 1;
            if ((deferred[middle]?.last ?? 0) <= token)
                low = middle + 1;
            else
                high = middle;
        }
        const body = deferred[low];
        if (body && body.first < token)
            body.parse();
        return references.get(token);
    }
    outline() {
        if (!this.parsed) {
            this.parsed = {
                file: this,
                tokens: this.tokens,
                imports: [],
                references: new Map(),
                unnamedReferences: [],
                declarations: new Map(),
                deferred: [],
            };
            parseStatements(new Parser(this.parsed));
        }
        return this.parsed;
    }
}

;// CONCATENATED MODULE: external "node:buffer"
const external_node_buffer_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:buffer");
;// CONCATENATED MODULE: ./build/tree/decode.js

// UTF-32 comes first: its little-endian mark starts with UTF-16's.
const MARKS = [
    ['utf-32le', Buffer.from([0xff, 0xfe, 0, 0])],
    ['utf-32be', Buffer.from([0, 0, 0xfe, 0xff])],
    ['utf-16le', Buffer.from([0xff, 0xfe])],
    ['utf-16be', Buffer.from([0xfe, 0xff])],
];
/** `language` is a hint for the code page, should the file be in a legacy one. */
async function decode(bytes, language) {
    const wide = MARKS.find(([, mark]) => mark.equals(bytes.subarray(0, mark.length)))?.[0] ?? unmarkedWide(bytes);
    if (wide)
        return { text: withoutMarks(await decodeWide(bytes, wide)), encoding: wide };
    if ((0,external_node_buffer_namespaceObject.isUtf8)(bytes))
        return { text: withoutMarks(bytes.toString('utf8')), encoding: 'utf-8' };
    const { decodeLegacy } = await Promise.all(/* import() */[__nccwpck_require__.e(748), __nccwpck_require__.e(798)]).then(__nccwpck_require__.bind(__nccwpck_require__, 4798));
    return decodeLegacy(bytes, language);
}
/** Tables and sources start with an ASCII character, so its zero bytes show the width and the order. */
function unmarkedWide(bytes) {
    const [first, second, third, fourth] = bytes;
    if (first === 0 && second === 0)
        return third === 0 && fourth ? 'utf-32be' : undefined;
    if (first === 0 && second)
        return 'utf-16be';
    if (second === 0)
        return third === 0 && fourth === 0 ? 'utf-32le' : 'utf-16le';
    return undefined;
}
async function decodeWide(bytes, encoding) {
    const wholeUnits = bytes.subarray(0, bytes.length - (bytes.length % 2));
    if (encoding === 'utf-16le')
        return wholeUnits.toString('utf16le');
    if (encoding === 'utf-16be')
        return Buffer.from(wholeUnits).swap16().toString('utf16le');
    const { default: iconv } = await __nccwpck_require__.e(/* import() */ 748).then(__nccwpck_require__.t.bind(__nccwpck_require__, 1748, 19));
    return iconv.decode(bytes, encoding);
}
function withoutMarks(text) {
    let start = 0;
    while (text.charCodeAt(start) === 0xfeff)
        start++;
    return text.slice(start);
}

;// CONCATENATED MODULE: ./build/tree/tree.js
const CAUSES = {
    EACCES: 'permission denied',
    EPERM: 'permission denied',
    ENOENT: 'no such file or folder',
    ENOTDIR: 'it is not a folder',
    EISDIR: 'it is a folder',
    ELOOP: 'its links form a loop',
    ENOSPC: 'the disk is full',
};
/** Why a file operation failed, without the absolute path that Node puts in its messages. */
function causeOf(error) {
    if (!(error instanceof Error))
        return String(error);
    const code = 'code' in error ? String(error.code) : undefined;
    return code === undefined ? error.message : (CAUSES[code] ?? code);
}

;// CONCATENATED MODULE: ./build/project/file-facts.js










const KINDS = new Map([
    ['.swift', 'swift'],
    ['.strings', 'table'],
    ['.stringsdict', 'table'],
    ['.xcstrings', 'catalog'],
    ['.pbxproj', 'project'],
]);
const LFS_POINTER = 'version https://git-lfs.github.com/spec/';
function kindOf(path) {
    return KINDS.get(path.slice(path.lastIndexOf('.')));
}
async function readFacts(tree, path) {
    let bytes;
    try {
        bytes = tree.read(path);
    }
    catch (error) {
        return unread(path, `The file cannot be read: ${causeOf(error)}.`);
    }
    const kind = kindOf(path);
    if (kind === 'table' && isBinaryPlist(bytes))
        return { path, text: '', ...tableContent(path, await readBinaryTable(bytes), false) };
    const { text, encoding, firstLegacyOffset } = await decode(bytes, languageOf(path));
    if (text.startsWith(LFS_POINTER))
        return unread(path, 'This is a Git LFS pointer and not the file. Check out with LFS turned on.');
    const facts = { path, text, ...(await contentOf(path, text, firstLegacyOffset !== undefined)) };
    return firstLegacyOffset === undefined
        ? facts
        : { ...facts, legacyEncoding: { name: encoding, offset: firstLegacyOffset } };
}
/** The facts of a file or folder that could not be read. A table that it would have held stays in doubt. */
function unread(path, cause) {
    const content = unreadableContent(cause);
    const isTable = kindOf(path) === 'table' || kindOf(path) === 'catalog';
    return {
        path,
        text: '',
        ...(isTable ? tableContent(path, content, false) : { comments: [], faults: content.faults }),
    };
}
async function contentOf(path, text, hasLegacyEncoding) {
    switch (kindOf(path)) {
        case 'swift': {
            const source = new SwiftFile(path, text);
            return { source, comments: source.comments, faults: source.fault ? [source.fault] : [] };
        }
        case 'project': {
            const { fault, ...project } = readXcodeProject(text);
            return { ...project, comments: [], faults: fault ? [fault] : [] };
        }
        case 'catalog':
            return catalogContent(path, text, hasLegacyEncoding);
        default:
            return tableContent(path, await readTextTable(text), hasLegacyEncoding);
    }
}
function tableContent(path, { entries, comments, faults, isComplete }, hasLegacyEncoding) {
    return {
        comments,
        faults,
        tableFiles: [{ path, language: languageOf(path), entries, isComplete, hasLegacyEncoding }],
    };
}
async function catalogContent(path, text, hasLegacyEncoding) {
    const { sourceLanguage = 'en', keys, untranslatableKeys, entriesByLanguage, faults, } = await readCatalog(text);
    const tableFiles = (0,collections/* unique */.Am)([sourceLanguage, ...entriesByLanguage.keys()]).map((language) => ({
        path,
        language: (0,formats_language/* normalizeLanguage */.Op)(language),
        entries: entriesByLanguage.get(language) ?? [],
        isComplete: faults.length === 0,
        hasLegacyEncoding,
        ...(language === sourceLanguage && { catalog: { keys, untranslatableKeys } }),
    }));
    return { comments: [], faults, tableFiles };
}
function languageOf(path) {
    const { name, ext } = external_node_path_.posix.parse(external_node_path_.posix.dirname(path));
    return ext === '.lproj' ? (0,formats_language/* normalizeLanguage */.Op)(name) : undefined;
}

;// CONCATENATED MODULE: external "node:vm"
const external_node_vm_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:vm");
// EXTERNAL MODULE: ./build/project/tables/table.js
var table = __nccwpck_require__(2794);
;// CONCATENATED MODULE: ./build/project/lookups/patterns.js


const TIME_LIMIT_SECONDS = 10;
class SlowPatternError extends Error {
}
/** Finds keys with the user's own regular expressions, outside comments. The last group is the key. */
function requestsOfPatterns(patterns, files) {
    return patterns.flatMap((pattern) => {
        const regex = new RegExp(pattern, 'dgm');
        let path = '';
        const search = () => files.flatMap((file) => {
            path = file.path;
            return matchesIn(file, regex);
        });
        try {
            // Only a script's time limit can stop a pattern that backtracks without end.
            return (0,external_node_vm_namespaceObject.runInNewContext)('search()', { search }, { timeout: TIME_LIMIT_SECONDS * 1000 });
        }
        catch (error) {
            if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT')
                throw error;
            throw new SlowPatternError(`the pattern ${pattern} was stopped in ${path} after ${TIME_LIMIT_SECONDS} seconds: make it backtrack less`);
        }
    });
}
function matchesIn({ path, text, comments }, regex) {
    return Array.from(text.matchAll(regex)).flatMap((match) => {
        const [start = 0, end = 0] = match.indices?.at(-1) ?? [];
        if (start === end || comments.some((comment) => comment.start <= start && start < comment.end))
            return [];
        const place = { path, start, end };
        return {
            call: place,
            literal: place,
            anchor: undefined,
            key: { text: text.slice(start, end), isPattern: false },
            tables: [table/* DEFAULT_TABLE */.x],
            hasDefaultText: false,
            doubt: undefined,
            isProbe: false,
            isConditional: false,
            wrapper: undefined,
        };
    });
}

// EXTERNAL MODULE: ./build/project/symbols/arguments.js
var symbols_arguments = __nccwpck_require__(7660);
// EXTERNAL MODULE: ./build/project/symbols/type-table.js + 1 modules
var type_table = __nccwpck_require__(5662);
// EXTERNAL MODULE: ./build/project/values/value.js
var values_value = __nccwpck_require__(9624);
;// CONCATENATED MODULE: ./build/project/lookups/attempt.js
function attemptsAt(call, keys, given) {
    const { tables = [], bundles = [], defaults = [] } = given;
    return keys.map((key) => ({
        call,
        key,
        tables,
        bundles,
        defaults,
        isProbe: false,
        isConditional: false,
        hops: [],
        anchor: undefined,
    }));
}

;// CONCATENATED MODULE: ./build/project/lookups/call-forms.js





const KEY_TYPE = 'String.LocalizationValue';
const MODERN = { table: 'table', bundle: 'bundle', defaultText: 'defaultValue', isInitializer: true };
const BUNDLE_METHOD = {
    key: 'forKey',
    table: 'table',
    bundle: 'self',
    defaultText: 'value',
    needs: ['value', 'table'],
};
const FOUNDATION_FORMS = [
    { name: 'NSLocalizedString', key: 0, table: 'tableName', bundle: 'bundle', defaultText: 'value' },
    { name: 'localizedString', ...BUNDLE_METHOD },
    { name: 'localizedAttributedString', ...BUNDLE_METHOD },
    { name: 'CFBundleCopyLocalizedString', bundle: 0, key: 1, defaultText: 2, table: 3 },
    { name: 'localizedUserNotificationString', key: 'forKey' },
    { name: 'deferredLocalizedIntentsString', key: 'with', table: 'table' },
    { name: 'String', key: 'localized', ...MODERN },
    { name: 'AttributedString', key: 'localized', ...MODERN },
    { name: 'LocalizedStringResource', key: 0, ...MODERN },
    { name: 'LocalizedStringResource', key: 'stringLiteral', isInitializer: true },
];
function attemptsOfForm(form, evaluator) {
    return callsOf(form, evaluator).flatMap((call) => {
        const key = argumentIn(call, form.key);
        if (!key || form.needs?.some((label) => !(0,symbols_arguments/* argumentLabelled */.p)(call, label)))
            return [];
        if (!form.isConfigured && typeof form.key === 'number' && call.arguments?.[form.key]?.label !== undefined)
            return [];
        const meaning = form.isConfigured ? 'sdk' : meaningOf(call, evaluator);
        if (meaning === 'own')
            return [];
        const valuesIn = (slot, type) => {
            const argument = slot === undefined ? undefined : argumentIn(call, slot);
            return argument ? evaluator.valuesOf(argument, type) : [];
        };
        const attempts = attemptsAt(call, valuesIn(form.key, form.isInitializer ? KEY_TYPE : type_table/* STRING */.An), {
            tables: form.fixedTable === undefined ? valuesIn(form.table, type_table/* STRING */.An) : (0,values_value/* text */.Qq)(form.fixedTable),
            bundles: valuesIn(form.bundle, 'Bundle'),
            defaults: valuesIn(form.defaultText, type_table/* STRING */.An),
        });
        return attempts.map((attempt) => ({ ...attempt, isProbe: meaning === 'either' }));
    });
}
function callsOf({ name, key, isInitializer }, { resolver }) {
    const { index, inference } = resolver;
    const [own = '', qualifier] = name.split('.').reverse();
    if (!isInitializer) {
        const isQualified = ({ receiver }) => receiver?.kind === 'reference' && receiver.name === qualifier;
        return index.referencesTo(own).filter((call) => qualifier === undefined || isQualified(call));
    }
    // Type names are everywhere. Only the code that also has the telling word is worth parsing.
    const word = key === 'localized' ? key : name;
    const spelledOut = index.referencesTo('init', word).filter((call) => {
        if (call.isImplicitMember)
            return name === 'String' && call.arguments?.[0]?.label === 'localized';
        return (0,type_table/* lastName */.UK)(inference.typeOf(call.receiver)?.name ?? '') === name;
    });
    return [
        ...index.referencesTo(name, word).filter(({ receiver }) => !receiver || inference.isModule(receiver)),
        ...spelledOut,
    ];
}
/**
 * Whether a call means the SDK's function or one that the project declares under the same name.
 * A global one may belong to another module than the call, so then both stay possible.
 */
function meaningOf(call, { resolver }) {
    if (call.binding)
        return 'own';
    if (call.isImplicitMember)
        return 'sdk';
    const { declarations, isCertain } = resolver.targetsOf(call);
    const others = declarations.filter((each) => !(0,symbols_declarations/* enclosing */.fD)(call.owner).includes(each) && !each.modifiers.includes('override'));
    if (others.length === 0 || !isCertain)
        return 'sdk';
    return others.some(({ parent, file }) => parent ?? file === call.file) ? 'own' : 'either';
}
function argumentIn(call, slot) {
    if (slot === 'self')
        return call.receiver;
    return typeof slot === 'string' ? (0,symbols_arguments/* argumentLabelled */.p)(call, slot) : call.arguments?.[slot]?.value;
}

;// CONCATENATED MODULE: ./build/project/lookups/conventions.js




const NAMES = ['localized', 'localize'];
const TABLE_LABELS = ['tableName', 'table', 'using'];
const BUNDLE_LABELS = ['bundle', 'in'];
const DEFAULT_LABELS = ['value', 'defaultValue'];
const KNOWN_LABELS = [
    ...TABLE_LABELS,
    ...BUNDLE_LABELS,
    ...DEFAULT_LABELS,
    'comment',
    'withComment',
    'arguments',
];
/** `"key".localized` and its like, where a dependency and not the project defines them. */
function conventionalAttempts(evaluator) {
    const calls = NAMES.flatMap((name) => evaluator.resolver.index.referencesTo(name));
    return calls
        .filter((call) => isUndefinedStringMember(call, evaluator))
        .flatMap((call) => {
        const valuesOf = (labels, type) => {
            const argument = (0,symbols_arguments/* argumentLabelled */.p)(call, ...labels);
            return argument ? evaluator.valuesOf(argument, type) : [];
        };
        // An argument of unknown meaning may be the table's name.
        const hasUnknownArgument = call.arguments?.some(({ label = '' }) => !KNOWN_LABELS.includes(label));
        return attemptsAt(call, evaluator.receiverOf(call, type_table/* STRING */.An), {
            tables: hasUnknownArgument ? (0,values_value/* hole */.fk)() : valuesOf(TABLE_LABELS, type_table/* STRING */.An),
            bundles: valuesOf(BUNDLE_LABELS, 'Bundle'),
            defaults: valuesOf(DEFAULT_LABELS, type_table/* STRING */.An),
        });
    });
}
/**
 * The project's own `localized` may hand the string to code that is not here, or not understood. That is probably a lookup,
 * so its keys are checked, but an absent one is only undetermined.
 */
function forwardedAttempts(evaluator, isWrapper) {
    const { resolver } = evaluator;
    return NAMES.flatMap((name) => resolver.index.declarationsNamed(name))
        .filter((declaration) => resolver.types.parentOf(declaration) === type_table/* STRING */.An && !isWrapper(declaration))
        .flatMap((declaration) => callsReturned(declaration.body?.().result))
        .flatMap((call) => {
        const passed = (call.arguments ?? []).flatMap(({ value }) => evaluator.valuesOf(value, type_table/* STRING */.An));
        const keys = passed.filter((value) => (0,values_value/* parametersIn */.Kx)(value).some(({ parameter }) => parameter.name === 'self'));
        return attemptsAt(call, (0,values_value/* tentative */.Zm)(keys), { tables: (0,values_value/* hole */.fk)() });
    });
}
function callsReturned(result) {
    if (result?.kind === 'choice')
        return result.options.flatMap(({ value }) => callsReturned(value));
    if (result?.kind === 'operation' && result.operator === '??')
        return result.operands.flatMap(callsReturned);
    return result?.kind === 'reference' ? [result] : [];
}
function isUndefinedStringMember(call, { resolver }) {
    if (call.binding || call.isImplicitMember || resolver.targetsOf(call).declarations.length > 0)
        return false;
    if (!call.receiver)
        return resolver.types.typesAround(call.owner)[0] === type_table/* STRING */.An;
    const type = resolver.inference.typeOf(call.receiver);
    return !type || (type.name === type_table/* STRING */.An && !type.isMetatype);
}

;// CONCATENATED MODULE: ./build/project/values/conditions.js


function guardsAround(innermost) {
    const guards = [];
    for (let guard = innermost; guard; guard = guard.outer)
        guards.push(guard);
    return guards;
}
/** The simple tests that must all hold for a condition to. What is not simple is left out. */
function testsIn(condition, isNegated) {
    if (condition.kind === 'reference')
        return [{ subject: condition, names: ['true'], isNegated }];
    if (condition.kind !== 'operation')
        return [];
    const { operator, operands } = condition;
    if (operator === '!' || operator === (isNegated ? '||' : '&&')) {
        return operands.flatMap((operand) => testsIn(operand, operator === '!' ? !isNegated : isNegated));
    }
    const [subject, ...others] = operands;
    if (!subject || !['==', '!=', '~='].includes(operator))
        return [];
    const negates = operator === '!=' ? !isNegated : isNegated;
    const names = others.flatMap((other) => constantName(other, negates) ?? []);
    return names.length > 0 && (negates || names.length === others.length)
        ? [{ subject, names, isNegated: negates }]
        : [];
}
/** Whether passing `value` meets a condition. Nothing when only the running app can tell. */
function meets(value, { names, isNegated }) {
    const piece = (0,values_value/* solePiece */.WF)(value);
    if (piece?.kind === 'text')
        return names.includes(JSON.stringify(piece.text)) !== isNegated;
    return piece?.kind === 'symbol' ? names.includes(piece.name) !== isNegated : undefined;
}
/** The requirement as a condition on a parameter, if the values are that parameter and nothing else. */
function conditionOn([value, ...others], { names, isNegated }) {
    const piece = value && others.length === 0 ? (0,values_value/* solePiece */.WF)(value) : undefined;
    return piece?.kind === 'parameter' && !piece.readsRawValue
        ? [{ parameter: piece.parameter, names, isNegated }]
        : [];
}
function constantName(expression, needsWholeMatch) {
    if (expression.kind === 'atom')
        return expression.name === 'integer' || expression.name === 'float' ? undefined : expression.name;
    const text = (0,syntax/* literalText */.bK)(expression);
    if (text !== undefined)
        return JSON.stringify(text);
    if (expression.kind !== 'reference' || !expression.isImplicitMember || expression.name === 'some')
        return undefined;
    // That `.page(1)` did not match leaves the other pages possible.
    return needsWholeMatch && expression.arguments ? undefined : `.${expression.name}`;
}

;// CONCATENATED MODULE: ./build/project/values/mentions.js

/** Whether an expression is made from one of the parameters, directly or through local variables. */
function mentions(root, parameters) {
    const seen = new Set([root]);
    for (const expression of seen) {
        if (expression.kind === 'reference') {
            const { binding, name, owner } = expression;
            if (binding?.kind === 'parameter' && parameters.includes(binding))
                return true;
            // A bare name may be a member of `self`.
            const mayMeanSelf = !binding && !expression.receiver && !expression.isImplicitMember && !/^[A-Z]/.test(name);
            if (mayMeanSelf &&
                parameters.some((each) => each.name === 'self' && each.owner === (0,symbols_declarations/* memberAround */.Yu)(owner)))
                return true;
        }
        for (const child of childrenOf(expression))
            seen.add(child);
    }
    return false;
}
function childrenOf(expression) {
    switch (expression.kind) {
        case 'reference': {
            const { receiver, binding, arguments: given = [] } = expression;
            const assigned = binding?.kind === 'local' ? binding.assignments : [];
            return [...(receiver ? [receiver] : []), ...[...given, ...assigned].map(({ value }) => value)];
        }
        case 'string':
            return expression.parts.flatMap((part) => typeof part === 'string' ? [] : part.map(({ value }) => value));
        case 'operation':
            return expression.operands;
        case 'choice':
            return expression.options.map(({ value }) => value);
        case 'list':
            return expression.elements;
        case 'element':
            return [expression.sequence];
        case 'cast':
            return [expression.value];
        default:
            return [];
    }
}

;// CONCATENATED MODULE: ./build/project/values/substitution.js


/** Fills in the callee's parameters. A value whose conditions the call does not meet is dropped. */
function substitute(template, passed) {
    const conditions = [];
    for (const condition of template.conditions) {
        const remaining = condition.parameter.owner === passed.callee ? afterPassing(condition, passed) : [condition];
        if (!remaining)
            return [];
        conditions.push(...remaining);
    }
    const parts = template.pieces.map((piece) => {
        if (piece.kind !== 'parameter' || piece.parameter.owner !== passed.callee)
            return [(0,values_value/* valueOf */.RP)(piece)];
        const own = template.conditions.filter(({ parameter }) => parameter === piece.parameter);
        const given = passed
            .valuesOf(piece.parameter)
            .filter((value) => own.every((each) => meets(value, each) !== false));
        const values = piece.readsRawValue ? given.flatMap((value) => rawValueOf(value, piece.isIndirect)) : given;
        return template.pieces.length > 1 ? passed.asText(values) : values;
    });
    const filled = (0,values_value/* concatenate */.u1)(parts).map((value) => ({
        ...value,
        origin: value.origin ?? template.origin,
        conditions: [...value.conditions, ...conditions],
    }));
    return template.isTentative ? (0,values_value/* tentative */.Zm)(filled) : filled;
}
function rawValueOf(value, isIndirect) {
    const piece = (0,values_value/* solePiece */.WF)(value);
    if (piece?.kind === 'parameter' && !piece.readsRawValue) {
        const raw = { ...piece, readsRawValue: true, isIndirect: piece.isIndirect || isIndirect };
        return [{ ...value, pieces: [raw] }];
    }
    const enumCase = piece?.kind === 'symbol' ? piece.declaration : undefined;
    if (!enumCase?.parent?.supertypes.includes('String'))
        return piece?.kind === 'symbol' && piece.name === 'nil' ? [] : (0,values_value/* hole */.fk)();
    const { value: literal, name, file, start } = enumCase;
    const [written] = literal?.kind === 'string' ? literal.parts : [];
    const raw = literal?.kind === 'string' && typeof written === 'string'
        ? (0,values_value/* text */.Qq)(written, literal)
        : (0,values_value/* text */.Qq)(name, { file, start, end: start + name.length });
    return raw.map((each) => ({ ...value, pieces: each.pieces, origin: each.origin }));
}
/** Nothing when the condition cannot hold; else what it asks of the caller's own parameters. */
function afterPassing(condition, passed) {
    const values = passed.valuesOf(condition.parameter);
    if (values.every((value) => meets(value, condition) === false))
        return undefined;
    return conditionOn(values, condition);
}

;// CONCATENATED MODULE: ./build/project/lookups/wrappers.js







const MAX_TEMPLATES = 100;
const IMPLICIT_CALLS = new Set([
    'callAsFunction',
    'appendInterpolation',
    'dynamicMember',
    'stringLiteral',
    'wrappedValue',
]);
const INSPECTING_METHODS = new Set(['hasPrefix', 'hasSuffix', 'contains', 'starts', 'range', 'allSatisfy']);
/** Follows each attempt whose key comes from a parameter out to the callers, hop after hop. */
function traceWrappers(direct, evaluator) {
    const tracing = { attempts: [], wrappers: new Map() };
    const seen = new Set();
    const callers = new Map();
    const queue = [...direct];
    for (const found of queue) {
        const attempt = withTextKey(found, evaluator);
        if (!attempt)
            continue;
        const wrapper = wrapperOf(attempt);
        if (!wrapper) {
            tracing.attempts.push(isOwnProbe(attempt, evaluator) ? doubted(attempt) : attempt);
            continue;
        }
        const template = asTemplate(attempt, wrapper, evaluator);
        const signature = signatureOfTemplate(template);
        if (seen.has(signature) || attempt.hops.some((hop) => hop.wrapper === wrapper))
            continue;
        seen.add(signature);
        const templates = (0,collections/* cached */.PO)(tracing.wrappers, wrapper, () => []);
        if (templates.length >= MAX_TEMPLATES) {
            tracing.attempts.push(doubted(attempt));
            continue;
        }
        templates.push(template);
        const calls = (0,collections/* cached */.PO)(callers, wrapper, () => callersOf(wrapper, evaluator.resolver));
        // What comes through an object is not always traced, so its pattern is checked here as well.
        const isUntraced = template.anchor && (calls.length === 0 || template.key.pieces.length > 1);
        if (isUntraced || isCalledUnseen(wrapper))
            tracing.attempts.push(attempt);
        for (const caller of calls)
            queue.push(...applied(template, caller, evaluator));
    }
    return tracing;
}
function doubted(attempt) {
    return { ...attempt, key: { ...attempt.key, isTentative: true } };
}
/** Swift calls these without their name, so their callers are not found and their lookup stays undetermined. */
function isCalledUnseen({ name, parameters }) {
    if ((0,syntax/* isOperatorName */.YC)(name))
        return parameters.length > 1;
    return [name, parameters[0]?.label].some((word) => IMPLICIT_CALLS.has(word ?? ''));
}
function callersOf(wrapper, resolver) {
    const { index, types } = resolver;
    const label = wrapper.parameters.find((each) => each.label !== undefined && !each.defaultValue && !each.isVariadic)?.label;
    const parent = wrapper.keyword === 'init' ? types.parentOf(wrapper) : undefined;
    const names = parent === undefined ? [wrapper.name] : ['init', 'Self', ...types.namesInheriting(parent)];
    return names
        .flatMap((name) => index.referencesTo(name, parent === undefined ? name : label))
        .filter((call) => parent === undefined || (call.arguments && (!call.isImplicitMember || label !== undefined)))
        .flatMap((call) => {
        const { declarations: candidates, isCertain } = resolver.targetsOf(call);
        return candidates.includes(wrapper) ? [{ call, hop: { wrapper, candidates, isCertain } }] : [];
    });
}
function applied(template, { call, hop }, evaluator) {
    const passed = evaluator.passedBy(call, hop.wrapper);
    const filled = (values) => values.flatMap((value) => substitute(value, passed));
    const rest = {
        tables: filled(template.tables),
        bundles: filled(template.bundles),
        defaults: filled(template.defaults),
    };
    return filled([template.key]).map((key) => ({
        ...template,
        ...rest,
        call,
        key,
        hops: [...template.hops, hop],
    }));
}
/** Nothing when there is no key to look up. */
function withTextKey(attempt, evaluator) {
    const piece = (0,values_value/* solePiece */.WF)(attempt.key);
    // Beside `nil` and resources, this leaves out `.name`, a symbol that Xcode makes for a resource.
    const isResource = piece?.kind === 'symbol' && !piece.declaration;
    const [key] = isResource || (0,values_value/* exactText */.ns)(attempt.key) === '' ? [] : evaluator.asText([attempt.key]);
    return key && { ...attempt, key };
}
/** The innermost declaration whose parameter the key holds. */
function wrapperOf({ key, call }) {
    const owners = (0,values_value/* parametersIn */.Kx)(key).map(({ parameter }) => parameter.owner);
    return (0,symbols_declarations/* enclosing */.fD)(call.owner).find((each) => owners.includes(each)) ?? owners[0];
}
function asTemplate(attempt, wrapper, evaluator) {
    const { call, key } = attempt;
    const pieces = (0,values_value/* parametersIn */.Kx)(key);
    const parameters = pieces.map(({ parameter }) => parameter);
    const guards = guardsAround(call.guard).map(({ condition }) => condition);
    const isProbe = attempt.isProbe || call.comparedWith !== undefined;
    const answersAbsence = call.comparedWith !== undefined && (wrapper.isOptional || wrapper.type === 'Bool');
    const mixesOwners = parameters.some(({ owner }) => !(0,symbols_declarations/* enclosing */.fD)(wrapper).includes(owner));
    return {
        ...attempt,
        key: {
            ...key,
            origin: undefined,
            conditions: [...key.conditions, ...evaluator.conditionsOf(call.guard)],
            isTentative: key.isTentative || answersAbsence || mixesOwners || guards.some((each) => inspects(each, parameters)),
        },
        defaults: attempt.defaults.filter((value) => isCallersText(value, parameters)),
        isProbe,
        isConditional: attempt.isConditional || guards.some((each) => mentions(each, wrapper.parameters)),
        anchor: attempt.anchor ?? (pieces.some(({ isIndirect }) => isIndirect) ? call : undefined),
    };
}
/** A wrapper's own marker, or a fallback that it makes from the key, is not default text. */
function isCallersText(value, keyParameters) {
    const isFromKey = value.pieces.some((piece) => {
        if (piece.kind === 'parameter')
            return keyParameters.includes(piece.parameter);
        return piece.kind === 'hole' && piece.source !== undefined && mentions(piece.source, keyParameters);
    });
    return !isFromKey && (0,values_value/* exactText */.ns)(value) === undefined;
}
/** Whether a condition decides by the text of the key, as `key.hasPrefix("@")` does. */
function inspects(condition, keyParameters) {
    if (condition.kind === 'operation')
        return condition.operands.some((operand) => inspects(operand, keyParameters));
    return (condition.kind === 'reference' &&
        INSPECTING_METHODS.has(condition.name) &&
        mentions(condition, keyParameters));
}
/** `lookUp("a") != "a"` asks whether the key exists. */
function isOwnProbe({ call, key }, evaluator) {
    const others = call.comparedWith ? evaluator.valuesOf(call.comparedWith) : [];
    return others.some((other) => (0,values_value/* exactText */.ns)(other) !== undefined && (0,values_value/* exactText */.ns)(other) === (0,values_value/* exactText */.ns)(key));
}
function signatureOfTemplate({ key, tables, bundles, defaults, isProbe, hops, anchor }) {
    const values = [[key], tables, bundles, defaults].map((each) => (0,collections/* unique */.Am)(each.map(values_value/* signatureOf */.yK)));
    const isPlain = hops.every(({ isCertain, candidates }) => isCertain && candidates.length === 1);
    return JSON.stringify([values, isProbe, isPlain, anchor?.file.path, anchor?.start]);
}

;// CONCATENATED MODULE: ./build/project/symbols/name-index.js


const BUCKETS = 1 << 16;
/** Finds where a name stands, so that only the code around the names of interest is ever parsed. */
class NameIndex {
    files;
    /** Chains of tokens by bucket. Tokens are numbered through all files, from 1. */
    heads = new Int32Array(BUCKETS);
    next;
    firstTokens = [];
    references = new Map();
    declarations = new Map();
    constructor(files) {
        this.files = files;
        this.next = new Int32Array(files.reduce((sum, file) => sum + file.nameHashes.length, 1));
        let first = 1;
        for (const { nameHashes } of files) {
            this.firstTokens.push(first);
            this.chain(nameHashes, first);
            first += nameHashes.length;
        }
    }
    /** With `companion`, only in the files that have that word too. */
    referencesTo(name, companion = name) {
        return (0,collections/* cached */.PO)(this.references, `${name} ${companion}`, () => {
            if (name === syntax/* SUBSCRIPT */.M0 || (0,syntax/* isOperatorName */.YC)(name)) {
                return this.filesSpelling(name === syntax/* SUBSCRIPT */.M0 ? '[' : name).flatMap((file) => file.unnamedReferences().filter((each) => each.name === name));
            }
            const files = companion === name ? undefined : new Set(this.filesMentioning(companion));
            return (files?.size === 0 ? [] : this.occurrencesOf(name))
                .flatMap(({ file, token }) => (files?.has(file) === false ? [] : (file.referenceAt(token) ?? [])))
                .filter((reference) => reference.name === name);
        });
    }
    /** An extension of `A.B` is found under `B`. */
    declarationsNamed(name) {
        return (0,collections/* cached */.PO)(this.declarations, name, () => {
            const candidates = (0,syntax/* isOperatorName */.YC)(name)
                ? this.filesSpelling(`func ${name}`).flatMap((file) => file.declarations())
                : this.occurrencesOf(name).flatMap(({ file, token }) => file.declarationAt(token) ?? []);
            return candidates.filter((declaration) => declaration.name === name || declaration.name.endsWith(`.${name}`));
        });
    }
    filesMentioning(name) {
        return (0,collections/* unique */.Am)(this.occurrencesOf(name).map(({ file }) => file));
    }
    filesSpelling(text) {
        return this.files.filter((file) => file.text.includes(text));
    }
    chain(hashes, first) {
        const { heads, next } = this;
        for (let token = 0; token < hashes.length; token++) {
            const hash = hashes[token];
            if (!hash)
                continue;
            next[first + token] = heads[hash & (BUCKETS - 1)] ?? 0;
            heads[hash & (BUCKETS - 1)] = first + token;
        }
    }
    occurrencesOf(name) {
        const hash = (0,syntax/* hashOfName */.V9)(name);
        const found = [];
        let fileIndex = this.files.length - 1;
        for (let number = this.heads[hash & (BUCKETS - 1)]; number; number = this.next[number]) {
            while ((this.firstTokens[fileIndex] ?? 0) > number)
                fileIndex--;
            const file = this.files[fileIndex];
            const token = number - (this.firstTokens[fileIndex] ?? 0);
            if (file?.nameHashes[token] === hash)
                found.push({ file, token });
        }
        return found.reverse();
    }
}

// EXTERNAL MODULE: ./build/project/symbols/resolver.js + 1 modules
var resolver = __nccwpck_require__(2025);
;// CONCATENATED MODULE: ./build/project/tables/source-language.js


function decideSourceLanguage({ folder, own, neighbours }, hints) {
    if (hints.configured !== undefined)
        return { language: (0,formats_language/* normalizeLanguage */.Op)(hints.configured), reason: 'configured' };
    const catalog = own.find((file) => file.catalog);
    if (catalog?.language !== undefined)
        return { language: catalog.language, reason: "the catalog's" };
    const declared = nearest(hints.declared, folder);
    // Many projects keep Xcode's default region and have no file for it. Then it says nothing.
    if (declared && sourceFilesOf(neighbours, declared.language).length > 0) {
        return { language: declared.language, reason: `from ${declared.path}` };
    }
    if (sourceFilesOf(declared ? neighbours : own, 'en').length > 0)
        return { language: 'en', reason: 'assumed' };
    const largest = own.reduce((best, file) => (file.entries.length > best.entries.length ? file : best));
    return { language: largest.language ?? 'en', reason: 'it has the most keys' };
}
/** The files of the language, or else of its regional variants, and those that serve every language. */
function sourceFilesOf(files, source) {
    const hasExact = files.some(({ language }) => language === source);
    return files.filter(({ language = formats_language/* BASE_LANGUAGE */.fY }) => language === formats_language/* BASE_LANGUAGE */.fY ||
        (hasExact ? language === source : (0,formats_language/* primaryLanguage */.HI)(language) === (0,formats_language/* primaryLanguage */.HI)(source)));
}
function nearest(declared, folder) {
    const above = declared.filter((each) => each.folder === '.' || `${folder}/`.startsWith(`${each.folder}/`));
    if (above.length > 0)
        return above.reduce((best, each) => best.folder === '.' || each.folder.length > best.folder.length ? each : best);
    return (0,collections/* unique */.Am)(declared.map(({ language }) => language)).length === 1 ? declared[0] : undefined;
}

;// CONCATENATED MODULE: ./build/project/tables/assemble.js



function assembleTables(files, hints) {
    return [...(0,collections/* groupBy */.$z)(files, ({ path }) => folderOf(path))].flatMap(([folder, neighbours]) => [...(0,collections/* groupBy */.$z)(neighbours, ({ path }) => external_node_path_.posix.parse(path).name)].map(([name, own]) => {
        const { language, reason } = decideSourceLanguage({ folder, own, neighbours }, hints);
        const sourceFiles = sourceFilesOf(own, language);
        const keys = new Set(own.flatMap(({ catalog }) => catalog?.keys ?? []));
        for (const { entries } of own)
            for (const { key } of entries)
                keys.add(key);
        const sourceEntries = new Map(sourceFiles.flatMap(({ entries }) => entries.map((entry) => [entry.key, entry])));
        return {
            name,
            folder,
            sourceLanguage: language,
            sourceLanguageReason: reason,
            files: own,
            sourceFiles,
            sourceEntries,
            keys,
        };
    }));
}
function folderOf(path) {
    const folder = external_node_path_.posix.dirname(path);
    return folder.endsWith('.lproj') ? external_node_path_.posix.dirname(folder) : folder;
}

;// CONCATENATED MODULE: ./build/project/values/interpolation.js


const SPECIFIERS = {
    Int: '%lld',
    Int64: '%lld',
    Int32: '%d',
    Int16: '%d',
    Int8: '%d',
    UInt: '%llu',
    UInt64: '%llu',
    UInt32: '%u',
    UInt16: '%u',
    UInt8: '%u',
    Double: '%lf',
    CGFloat: '%lf',
    Float: '%f',
    String: '%@',
};
const FORMATTING_LABELS = ['format', 'formatter', 'style'];
const KEY_TYPES = ['LocalizationValue', 'LocalizedStringResource', 'LocalizedStringKey'];
/** In a literal of such a type, an interpolation becomes a format specifier and not its value. */
function isKeyType(type) {
    return type !== undefined && KEY_TYPES.includes((0,type_table/* lastName */.UK)(type));
}
/** Nothing when the type of the interpolated value is not known. */
function specifierOf([first, ...rest], inference) {
    const explicit = rest.find(({ label }) => label === 'specifier')?.value;
    if (explicit)
        return (0,syntax/* literalText */.bK)(explicit);
    if (rest.some(({ label = '' }) => FORMATTING_LABELS.includes(label)))
        return '%@';
    if (!first || first.label !== undefined || rest.length > 0)
        return undefined;
    const type = inference.typeOf(first.value)?.name ?? '';
    return Object.hasOwn(SPECIFIERS, type) ? SPECIFIERS[type] : undefined;
}

;// CONCATENATED MODULE: ./build/project/values/locals.js


/** The assignments whose value a variable may hold where it is used. None when that is not known. */
function reachingAssignments({ assignments }, use) {
    const earlier = assignments.filter(({ offset }) => offset <= use.start);
    const around = assignments.length > 1 ? guardsAround(use.guard) : [];
    // In a closure or a loop, an assignment further down may have run first.
    const sinceAssigned = around.slice(0, around.length - guardsAround(earlier.at(-1)?.guard).length);
    if (earlier.length < assignments.length && sinceAssigned.some(({ condition }) => condition === syntax/* UNKNOWN */.HV))
        return [];
    const lastCertain = earlier.findLastIndex(({ guard }) => !guard || around.includes(guard));
    const reaching = earlier.slice(Math.max(lastCertain, 0));
    // Two or more conditional assignments may cover every path, which makes the first value a mere filler.
    return reaching.map((assignment, index) => ({
        assignment,
        mayBeOverwritten: index === 0 && lastCertain >= 0 && reaching.length > 2,
    }));
}

;// CONCATENATED MODULE: ./build/project/values/properties.js



/** A constant's initial value, or else what the initializers give the property. */
function storedValues(property, evaluator) {
    const { types } = evaluator.resolver;
    const type = types.resolve(property.type, (0,type_table/* contextOf */.Vm)(property));
    const isConstant = property.keyword === 'let';
    if (property.value)
        return isConstant ? evaluator.valuesOf(property.value, type) : (0,values_value/* hole */.fk)();
    const parent = types.parentOf(property);
    if (parent === undefined || (0,symbols_declarations/* isStatic */.Nh)(property))
        return (0,values_value/* hole */.fk)();
    // Not every object that is made is also shown. Only a name can say that what it holds is always a key.
    const holdsKeys = /key$/i.test(property.name) || /locali[sz]/i.test((0,type_table/* lastName */.UK)(parent));
    if (!isConstant && !holdsKeys)
        return (0,values_value/* hole */.fk)();
    const assigned = types
        .initializersOf(parent)
        .filter((initializer) => initializer.parent?.kind === 'extension' || initializer.parent === property.parent)
        .flatMap((initializer) => initializer.body?.().assignments ?? [])
        .filter((assignment) => assignment.property === property.name)
        .flatMap(({ value }) => evaluator.valuesOf(value, type));
    const values = (0,values_value/* mapPieces */.w2)(assigned, (piece) => piece.kind === 'parameter' ? { ...piece, isIndirect: true } : piece);
    const isDecoded = types.lineageOf(parent).some((name) => name === 'Codable' || name === 'Decodable');
    return [
        ...(holdsKeys ? values : (0,values_value/* tentative */.Zm)(values)),
        ...(isDecoded || !isConstant || values.length === 0 ? (0,values_value/* hole */.fk)() : []),
    ];
}

// EXTERNAL MODULE: ./build/formats/specifiers.js
var specifiers = __nccwpck_require__(7326);
;// CONCATENATED MODULE: ./build/project/values/sdk-values.js




const CONVERTING_LABELS = [undefined, 'stringLiteral', 'string', 'describing'];
const SYSTEM_LOCATION = /^(com\.apple\.|\/System\/)/;
const SDK_CLASS = /^(UI|NS|SK|MK|AV|WK|PH|CN)[A-Z]/;
/** The value of a call to one of the SDK's initializers that matter to a lookup. Nothing for any other. */
function constructedValue(call, type, evaluator) {
    const [first, ...rest] = call.arguments ?? [];
    if (!first)
        return undefined;
    const name = (0,type_table/* lastName */.UK)(type);
    if (name === 'LocalizedStringResource')
        return (0,values_value/* symbol */.HR)(values_value/* RESOURCE */.bD);
    if (name === 'Bundle')
        return isForeignBundle(call, evaluator) ? (0,values_value/* symbol */.HR)(values_value/* FOREIGN_BUNDLE */.Mj) : undefined;
    if (type === type_table/* STRING */.An && first.label === 'format')
        return evaluator.valuesOf(first.value).flatMap((format) => formatted(format, call));
    if ((type !== type_table/* STRING */.An && name !== 'LocalizationValue') ||
        rest.length > 0 ||
        !CONVERTING_LABELS.includes(first.label))
        return undefined;
    const isTypedLiteral = first.label === undefined && first.value.kind === 'string';
    return evaluator.asText(evaluator.valuesOf(first.value, isTypedLiteral ? type : type_table/* STRING */.An));
}
/** A key built with `String(format:)` is a pattern, with a hole for each specifier. */
function formatted(format, call) {
    const segments = (0,values_value/* exactText */.ns)(format)?.split(specifiers/* KEY_SPECIFIER */.$);
    if (!segments)
        return (0,values_value/* hole */.fk)(call);
    const parts = segments.flatMap((segment, index) => [
        ...(index > 0 ? [(0,values_value/* hole */.fk)(call)] : []),
        (0,values_value/* text */.Qq)(segment.replaceAll('%%', '%')),
    ]);
    return (0,values_value/* concatenate */.u1)(parts).map((value) => ({ ...format, pieces: value.pieces }));
}
function isForeignBundle(call, evaluator) {
    const location = (0,symbols_arguments/* argumentLabelled */.p)(call, 'identifier', 'path');
    if (location)
        return evaluator.valuesOf(location).some((value) => SYSTEM_LOCATION.test((0,values_value/* exactText */.ns)(value) ?? ''));
    const owner = classNamedBy((0,symbols_arguments/* argumentLabelled */.p)(call, 'for'));
    const type = owner && evaluator.resolver.inference.typeOf(owner);
    return (type?.isMetatype === true &&
        SDK_CLASS.test(type.name) &&
        !evaluator.resolver.types.definitionOf(type.name));
}
function classNamedBy(expression) {
    return expression?.kind === 'reference' && expression.name === 'self' ? expression.receiver : undefined;
}

;// CONCATENATED MODULE: ./build/project/values/evaluator.js












const evaluator_MAX_DEPTH = 80;
const NEVER_RETURNS = new Set(['fatalError', 'preconditionFailure']);
/** Works out the strings that an expression may stand for, in terms of the parameters around it. */
class Evaluator {
    resolver;
    known = new Map();
    depth = 0;
    constructor(resolver) {
        this.resolver = resolver;
    }
    valuesOf(expression, expected) {
        if (this.depth > evaluator_MAX_DEPTH)
            return (0,values_value/* hole */.fk)(expression);
        const known = (0,collections/* cached */.PO)(this.known, expected, () => new Map());
        const earlier = known.get(expression);
        if (earlier)
            return earlier;
        // An expression that leads back to itself is unknown.
        known.set(expression, (0,values_value/* hole */.fk)(expression));
        this.depth++;
        const values = (0,values_value/* bounded */.Mm)(this.evaluate(expression, expected));
        this.depth--;
        known.set(expression, values);
        return values;
    }
    /** Turns what is no string, such as a number or an enum case, into a hole. */
    asText(values) {
        return (0,values_value/* mapPieces */.w2)(values, (piece) => {
            if (piece.kind !== 'parameter')
                return piece.kind === 'symbol' ? { kind: 'hole' } : piece;
            const type = this.typeOfParameter(piece.parameter);
            return piece.readsRawValue || type === type_table/* STRING */.An || isKeyType(type) ? piece : { kind: 'hole' };
        });
    }
    /** What `call` passes to `callee`, its receiver included. */
    passedBy(call, callee) {
        const given = call.arguments && (0,symbols_arguments/* matchArguments */.a)(callee, call);
        return {
            callee,
            asText: (values) => this.asText(values),
            valuesOf: (parameter) => {
                if (parameter === (0,symbols_declarations/* selfOf */.KV)(callee))
                    return this.receiverOf(call, this.resolver.types.parentOf(callee));
                const argument = given?.get(parameter);
                return argument ? this.valuesOf(argument, this.typeOfParameter(parameter)) : (0,values_value/* hole */.fk)();
            },
        };
    }
    receiverOf(reference, expected) {
        return reference.receiver ? this.valuesOf(reference.receiver, expected) : selfValue(reference);
    }
    /** What the guards around some code ask of the parameters. */
    conditionsOf(guard) {
        return guardsAround(guard)
            .flatMap(({ condition, isNegated }) => testsIn(condition, isNegated))
            .flatMap((test) => this.asCondition(test));
    }
    asCondition(test) {
        const { subject } = test;
        if (subject.kind !== 'reference' || subject.arguments || !(0,syntax/* isOnSelf */.CZ)(subject))
            return [];
        return conditionOn(this.valuesOf(subject), test);
    }
    typeOfParameter({ type, owner, isVariadic }) {
        return isVariadic ? undefined : this.resolver.types.resolve(type, (0,type_table/* contextOf */.Vm)(owner));
    }
    evaluate(expression, expected) {
        switch (expression.kind) {
            case 'string':
                return this.literal(expression, isKeyType(expected));
            case 'atom':
                return expression.name === 'integer' || expression.name === 'float' ? (0,values_value/* hole */.fk)() : (0,values_value/* symbol */.HR)(expression.name);
            case 'cast':
                return this.valuesOf(expression.value, this.resolver.types.resolve(expression.type, expression));
            case 'choice':
                return expression.options.flatMap((option) => this.option(option, expected));
            case 'operation':
                return this.operation(expression, expected);
            case 'element':
                return this.elementsOf(expression.sequence, expected);
            case 'reference':
                return this.reference(expression, expected);
            default:
                return (0,values_value/* hole */.fk)(expression);
        }
    }
    literal(literal, isKey) {
        const plain = (0,syntax/* literalText */.bK)(literal);
        if (plain !== undefined)
            return (0,values_value/* text */.Qq)(plain, literal);
        const parts = literal.parts.map((part) => {
            if (typeof part === 'string')
                return (0,values_value/* text */.Qq)(isKey ? part.replaceAll('%', '%%') : part);
            if (isKey)
                return [(0,values_value/* valueOf */.RP)({ kind: 'specifier', text: specifierOf(part, this.resolver.inference) })];
            const [only, ...others] = part;
            return only && only.label === undefined && others.length === 0
                ? this.asText(this.valuesOf(only.value))
                : (0,values_value/* hole */.fk)(literal);
        });
        return (0,values_value/* concatenate */.u1)(parts).map((value) => ({ ...value, origin: literal }));
    }
    option({ value, guard }, expected) {
        return constrained(this.valuesOf(value, expected), this.conditionsOf(guard));
    }
    operation(operation, expected) {
        const { operator, operands } = operation;
        if (operator === '+')
            return (0,values_value/* concatenate */.u1)(operands.map((operand) => this.asText(this.valuesOf(operand, type_table/* STRING */.An))));
        if (operator !== '??')
            return (0,values_value/* hole */.fk)(operation);
        const values = [];
        const allNil = [];
        for (const subject of operands) {
            const candidates = this.valuesOf(subject, expected);
            const isLast = subject === operands.at(-1);
            const isSet = isLast ? [] : this.asCondition({ subject, names: ['nil'], isNegated: true });
            values.push(...constrained(candidates.filter((value) => isLast || !(0,values_value/* isSymbol */.Bm)(value, 'nil')), [...allNil, ...isSet]));
            if (candidates.every((value) => meets(value, { names: ['nil'], isNegated: true })))
                break;
            allNil.push(...isSet.map((condition) => ({ ...condition, isNegated: false })));
        }
        return values;
    }
    elementsOf(sequence, expected) {
        // `map` on an optional string hands over the string itself.
        if (this.resolver.inference.typeOf(sequence)?.name === type_table/* STRING */.An)
            return this.valuesOf(sequence, expected);
        const list = sequence.kind === 'reference' ? this.constantBehind(sequence) : sequence;
        if (list?.kind !== 'list' || list.elements.length === 0)
            return (0,values_value/* hole */.fk)(sequence);
        return list.elements.flatMap((element) => this.valuesOf(element, expected));
    }
    constantBehind(reference) {
        const { binding } = reference;
        if (binding?.kind === 'local')
            return binding.isMutated || binding.assignments.length > 1 ? undefined : binding.assignments[0]?.value;
        const { declarations, isCertain } = this.resolver.targetsOf(reference);
        return isCertain && declarations.length === 1 && declarations[0]?.keyword === 'let'
            ? declarations[0].value
            : undefined;
    }
    reference(reference, expected) {
        const { name, binding, receiver, isImplicitMember, arguments: given } = reference;
        if (binding?.kind === 'parameter')
            return given ? (0,values_value/* hole */.fk)(reference) : (0,values_value/* parameterValue */.HJ)(binding);
        if (binding?.kind === 'local')
            return given ? (0,values_value/* hole */.fk)(reference) : this.local(binding, reference, expected);
        if (name === 'self' && !receiver)
            return selfValue(reference);
        if (NEVER_RETURNS.has(name))
            return [];
        const { declarations, isCertain } = this.resolver.targetsOf(reference, expected);
        if (isCertain && declarations.length > 0) {
            const values = declarations.flatMap((declaration) => this.use(declaration, reference));
            return declarations.length > 1 ? (0,values_value/* tentative */.Zm)(values) : values;
        }
        if (name === 'rawValue' && !given) {
            return this.receiverOf(reference).flatMap((value) => rawValueOf(value, (0,syntax/* isOnSelf */.CZ)(reference)));
        }
        const type = given && this.typeMadeBy(reference, expected);
        if (type !== undefined)
            return constructedValue(reference, type, this) ?? (0,values_value/* hole */.fk)(reference);
        return isImplicitMember && expected !== type_table/* STRING */.An ? (0,values_value/* symbol */.HR)(`.${name}`) : (0,values_value/* hole */.fk)(reference);
    }
    typeMadeBy(call, expected) {
        const { inference } = this.resolver;
        if (call.name !== 'init')
            return inference.typeNamedBy(call);
        return call.isImplicitMember ? expected : inference.typeOf(call.receiver)?.name;
    }
    local(local, use, expected) {
        const reaching = local.isMutated ? [] : reachingAssignments(local, use);
        if (reaching.length === 0)
            return (0,values_value/* hole */.fk)(use);
        // Without a written type, a literal is a plain string, whatever it is passed as later.
        const type = this.resolver.types.resolve(local.type, use) ?? (isKeyType(expected) ? undefined : expected);
        return reaching.flatMap(({ assignment, mayBeOverwritten }) => {
            const values = reaching.length > 1 ? this.option(assignment, type) : this.valuesOf(assignment.value, type);
            return mayBeOverwritten ? (0,values_value/* tentative */.Zm)(values) : values;
        });
    }
    use(declaration, reference) {
        if (declaration.kind === 'case')
            return [(0,values_value/* valueOf */.RP)({ kind: 'symbol', name: `.${declaration.name}`, declaration })];
        if ((declaration.kind === 'function') !== (reference.arguments !== undefined))
            return (0,values_value/* hole */.fk)(reference);
        if ((0,symbols_declarations/* isStoredProperty */.TM)(declaration))
            return storedValues(declaration, this);
        if (!declaration.body || declaration.type === undefined)
            return (0,values_value/* hole */.fk)(reference);
        const results = this.valuesOf(declaration.body().result, this.resolver.types.resolve(declaration.type, (0,type_table/* contextOf */.Vm)(declaration)));
        const passed = this.passedBy(reference, declaration);
        const values = results.flatMap((result) => substitute(result, passed));
        const isUnknown = (value) => (0,values_value/* solePiece */.WF)(value)?.kind === 'hole';
        if (!values.some(isUnknown))
            return values;
        // What returns computed text in one branch may return finished text, and no key, in another.
        return [...(0,values_value/* tentative */.Zm)(values.filter((value) => !isUnknown(value))), ...(0,values_value/* hole */.fk)(reference)];
    }
}
function selfValue(reference) {
    const member = (0,symbols_declarations/* memberAround */.Yu)(reference.owner);
    return member && !(0,symbols_declarations/* isStatic */.Nh)(member) ? (0,values_value/* parameterValue */.HJ)((0,symbols_declarations/* selfOf */.KV)(member)) : (0,values_value/* hole */.fk)(reference);
}
function constrained(values, conditions) {
    return conditions.length === 0
        ? values
        : values.map((value) => ({ ...value, conditions: [...value.conditions, ...conditions] }));
}

;// CONCATENATED MODULE: ./build/project/project.js















const TEST_FRAMEWORKS = ['XCTest', 'Testing', 'Quick'];
const TEST_IMPORT = new RegExp(`import (?:${TEST_FRAMEWORKS.join('|')})\\b`);
async function loadProject(tree, options) {
    const files = tree.closedFolders.map(({ path, cause }) => unread(path, `The folder cannot be read: ${cause}.`));
    for (const path of tree.paths)
        if (kindOf(path))
            files.push(await readFacts(tree, path));
    const sources = files.flatMap(({ source }) => source ?? []);
    const testFiles = new Set(sources.filter(isTest));
    const appSources = sources.filter((source) => !testFiles.has(source));
    const index = new NameIndex(appSources);
    const tracing = traceLookups(new Evaluator(new resolver/* Resolver */.x(index)), options.functions);
    const requests = [...(0,request/* requestsOf */.uD)(tracing), ...requestsOfPatterns(options.patterns, appSources)];
    const tables = assembleTables(files.flatMap(({ tableFiles = [] }) => tableFiles), {
        configured: options.sourceLanguage,
        declared: [...projectLanguages(files), ...packageLanguages(index)],
    });
    return {
        files,
        testFiles: [...testFiles],
        tables,
        lookups: (0,lookup/* lookUp */.T)(requests, tables),
        wrappers: tracing.wrappers,
    };
}
function traceLookups(evaluator, functions) {
    const forms = [...FOUNDATION_FORMS, ...functions];
    const direct = [
        ...forms.flatMap((form) => attemptsOfForm(form, evaluator)),
        ...conventionalAttempts(evaluator),
    ];
    const tracing = traceWrappers(direct, evaluator);
    const forwarded = forwardedAttempts(evaluator, (declaration) => tracing.wrappers.has(declaration));
    return forwarded.length > 0 ? traceWrappers([...direct, ...forwarded], evaluator) : tracing;
}
function isTest(source) {
    // App code that imports a test framework only where it can is still app code.
    if (!TEST_IMPORT.test(source.text) ||
        TEST_FRAMEWORKS.some((name) => source.text.includes(`canImport(${name})`)))
        return false;
    return source.imports().some((name) => TEST_FRAMEWORKS.includes(name));
}
function projectLanguages(files) {
    return files.flatMap(({ path, developmentRegion }) => {
        const project = external_node_path_.posix.dirname(path);
        return developmentRegion === undefined
            ? []
            : { path: project, folder: external_node_path_.posix.dirname(project), language: (0,formats_language/* normalizeLanguage */.Op)(developmentRegion) };
    });
}
function packageLanguages(index) {
    return index.referencesTo('Package', 'defaultLocalization').flatMap((call) => {
        const { path } = call.file;
        const language = (0,syntax/* literalText */.bK)((0,symbols_arguments/* argumentLabelled */.p)(call, 'defaultLocalization'));
        return language !== undefined
            ? { path, folder: external_node_path_.posix.dirname(path), language: (0,formats_language/* normalizeLanguage */.Op)(language) }
            : [];
    });
}

// EXTERNAL MODULE: ./node_modules/fast-glob/out/index.js
var out = __nccwpck_require__(5648);
// EXTERNAL MODULE: ./node_modules/picomatch/index.js
var picomatch = __nccwpck_require__(4006);
;// CONCATENATED MODULE: ./build/tree/exclusions.js

const DEPENDENCY_FOLDERS = ['Pods', 'Carthage', 'SourcePackages', 'node_modules'];
const BUILD_FOLDERS = ['build', 'DerivedData'];
const PRODUCT_EXTENSION = /\.(app|appex|build|dSYM|framework|xcarchive|xcframework|xcloc|xcresult)$/;
/** Tests one path. A walk asks for each folder on its way down, so parents are not tested again. */
function exclusionTest(globs) {
    const patterns = globs.map((glob) => glob.replace(/^\.?\//, '').replace(/\/$/, ''));
    const isConfigured = patterns.length > 0 ? picomatch(patterns, { dot: true }) : () => false;
    return (path, isFolder) => {
        const name = path.slice(path.lastIndexOf('/') + 1);
        if (name.startsWith('.') || isConfigured(path))
            return true;
        if (!isFolder)
            return false;
        return DEPENDENCY_FOLDERS.includes(name) || BUILD_FOLDERS.includes(name) || PRODUCT_EXTENSION.test(name);
    };
}

// EXTERNAL MODULE: external "node:child_process"
var external_node_child_process_ = __nccwpck_require__(1421);
;// CONCATENATED MODULE: ./build/tree/git.js

/** Git's output, or nothing when there is no git, no repository, or the command fails. */
function tryGit(folder, args) {
    // A repository's configuration may name a monitor program, which reading files must not start.
    const run = (0,external_node_child_process_.spawnSync)('git', ['-c', 'core.fsmonitor=false', ...args], {
        cwd: folder,
        encoding: 'utf8',
        maxBuffer: Infinity,
    });
    return run.status === 0 ? run.stdout : undefined;
}

;// CONCATENATED MODULE: ./build/tree/ignored-files.js



/** Asks git where it can, because only git knows that a file is tracked in spite of a pattern. */
async function ignoredTest(root) {
    const listing = tryGit(root, [
        'ls-files',
        '-z',
        '--others',
        '--ignored',
        '--exclude-standard',
        '--directory',
    ]);
    const ignored = new Set(listing?.split('\0'));
    // "./" means that the checked folder is itself ignored, so the repository around it is not its own.
    if (listing === undefined || ignored.has('./'))
        return gitignoreTest(root);
    return (path, isFolder) => ignored.has(isFolder ? `${path}/` : path);
}
async function gitignoreTest(root) {
    const { default: ignore } = await __nccwpck_require__.e(/* import() */ 298).then(__nccwpck_require__.t.bind(__nccwpck_require__, 298, 19));
    const byFolder = new Map();
    function rulesIn(folder) {
        if (!byFolder.has(folder)) {
            const text = readIfPlainFile((0,external_node_path_.join)(root, folder, '.gitignore'));
            byFolder.set(folder, text === undefined ? undefined : ignore().add(text));
        }
        return byFolder.get(folder);
    }
    return (path, isFolder) => {
        for (let folder = external_node_path_.posix.dirname(path);; folder = external_node_path_.posix.dirname(folder)) {
            const relative = folder === '.' ? path : path.slice(folder.length + 1);
            const verdict = rulesIn(folder)?.test(isFolder ? `${relative}/` : relative);
            if (verdict?.ignored || verdict?.unignored)
                return verdict.ignored;
            if (folder === '.')
                return false;
        }
    };
}
function readIfPlainFile(path) {
    try {
        return (0,external_node_fs_.lstatSync)(path, { throwIfNoEntry: false })?.isFile() ? (0,external_node_fs_.readFileSync)(path, 'utf8') : undefined;
    }
    catch {
        // Ignoring nothing checks more, never less.
        return undefined;
    }
}

;// CONCATENATED MODULE: ./build/tree/disk-tree.js






/** No glob matches a name with one of these, so the walk would pass over it without a word. */
const LINE_BREAK = /[\n\r\u2028\u2029]/;
/** The files under a folder, less the excluded and ignored ones. Links never lead out of it. */
async function openDiskTree(folder, excludedGlobs) {
    const root = (0,external_node_fs_.realpathSync)(folder);
    const isExcluded = exclusionTest(excludedGlobs);
    const isIgnored = await ignoredTest(root);
    const closedFolders = [];
    const links = new Set();
    const unmatchable = [];
    function entriesOf(absolute) {
        const path = (0,external_node_path_.relative)(root, absolute).replaceAll(external_node_path_.sep, '/');
        try {
            return (0,external_node_fs_.readdirSync)(absolute, { withFileTypes: true }).filter((entry) => {
                const child = path === '' ? entry.name : `${path}/${entry.name}`;
                if (isExcluded(child, entry.isDirectory()) || isIgnored(child, entry.isDirectory()))
                    return false;
                if (entry.isSymbolicLink())
                    links.add(child);
                else if (LINE_BREAK.test(entry.name)) {
                    if (entry.isDirectory())
                        closedFolders.push({ path: child, cause: 'its name holds a line break' });
                    else
                        unmatchable.push(child);
                    return false;
                }
                return true;
            });
        }
        catch (error) {
            closedFolders.push({ path: path || '.', cause: causeOf(error) });
            return [];
        }
    }
    /** One language folder may stand for another. Other linked folders are read where they really are. */
    function filesBehind(link) {
        if (!link.endsWith('.lproj'))
            return [link];
        try {
            return (0,external_node_fs_.readdirSync)(followInside(root, link)).map((name) => `${link}/${name}`);
        }
        catch (error) {
            closedFolders.push({ path: link, cause: causeOf(error) });
            return [];
        }
    }
    // The adapter prunes the walk, and keeps one closed folder from ending or silently shortening it.
    const adapter = { readdirSync: entriesOf };
    const plainFiles = out.sync('**', { cwd: root, dot: true, followSymbolicLinks: false, fs: adapter });
    const linkedFiles = new Set([...links].flatMap(filesBehind));
    return {
        paths: [...plainFiles, ...unmatchable, ...linkedFiles].sort(),
        closedFolders,
        read: (path) => (linkedFiles.has(path) ? readInside(root, path) : (0,external_node_fs_.readFileSync)((0,external_node_path_.join)(root, path))),
    };
}
/** Reads a file that may be a link, unless it leads out of the folder. */
function readInside(folder, path) {
    const target = followInside((0,external_node_fs_.realpathSync)(folder), path);
    if (!(0,external_node_fs_.statSync)(target).isFile())
        throw new Error('it is not a file');
    return (0,external_node_fs_.readFileSync)(target);
}
function followInside(root, path) {
    const target = (0,external_node_fs_.realpathSync)((0,external_node_path_.join)(root, path));
    const way = (0,external_node_path_.relative)(root, target);
    if (way.split(external_node_path_.sep)[0] === '..' || (0,external_node_path_.isAbsolute)(way))
        throw new Error('it links out of the checked folder');
    return target;
}

;// CONCATENATED MODULE: ./build/check/config.js






const DEFAULT_NAMES = ['.locguard.yml', '.locguard.yaml'];
async function loadConfig({ path, config }) {
    const name = config ?? DEFAULT_NAMES.find((each) => (0,external_node_fs_.lstatSync)((0,external_node_path_.join)(path, each), { throwIfNoEntry: false }));
    if (name === undefined)
        return {};
    const shownName = config ?? (0,external_node_path_.join)(path, name);
    let bytes;
    try {
        bytes = config === undefined ? readInside(path, name) : (0,external_node_fs_.readFileSync)(config);
    }
    catch (error) {
        throw new cannot_run/* CannotRun */.z(`cannot read the configuration ${shownName}: ${causeOf(error)}`);
    }
    const { parseConfig } = await Promise.all(/* import() */[__nccwpck_require__.e(456), __nccwpck_require__.e(599)]).then(__nccwpck_require__.bind(__nccwpck_require__, 3599));
    return parseConfig(await decode(bytes), shownName);
}

;// CONCATENATED MODULE: ./build/check/open-project.js










async function openProject(options) {
    const { path } = options;
    assertFolder(path);
    const config = await loadConfig(options);
    const sourceLanguage = options.sourceLanguage ?? config['source-language'] ?? undefined;
    if (sourceLanguage !== undefined && !formats_language/* LANGUAGE_CODE */.$z.test(sourceLanguage)) {
        throw new cannot_run/* CannotRun */.z(`the source language "${sourceLanguage}" is not a language code, such as en`);
    }
    const tree = await openDiskTree(path, config.exclude ?? []);
    if (tree.closedFolders.length === 0 &&
        tree.paths.every((each) => (kindOf(each) ?? 'project') === 'project')) {
        throw new cannot_run/* NothingToCheck */.F(`found no Swift sources and no localization tables in ${(0,external_node_path_.resolve)(path)}`);
    }
    const functions = (config.functions ?? []).map(({ name, key = 0, table }) => ({
        name: name.replace(/^#|\(.*/g, ''),
        key: typeof key === 'string' ? key.replace(/:$/, '') : key,
        ...(table !== undefined && { fixedTable: table }),
        isConfigured: true,
    }));
    try {
        return {
            project: await loadProject(tree, { sourceLanguage, functions, patterns: config.patterns ?? [] }),
            config,
        };
    }
    catch (error) {
        throw error instanceof SlowPatternError ? new cannot_run/* CannotRun */.z(error.message) : error;
    }
}
function assertFolder(path) {
    try {
        (0,external_node_fs_.readdirSync)(path);
    }
    catch (error) {
        throw new cannot_run/* CannotRun */.z(`cannot check ${path}: ${causeOf(error)}`);
    }
}

;// CONCATENATED MODULE: ./build/check/inspect.js







/** What was detected, and why. */
async function inspect(options) {
    const { project } = await openProject(options);
    const locator = new Locator(project.files);
    return {
        sourceFiles: project.files.filter(({ source }) => source).length,
        testFiles: project.testFiles.length,
        folders: Array.from((0,collections/* groupBy */.$z)(project.tables, ({ folder }) => folder), ([path, tables]) => ({
            path,
            tables: tables.map(({ name, keys, sourceLanguage, sourceLanguageReason, files }) => ({
                name,
                keys: keys.size,
                sourceLanguage,
                sourceLanguageReason,
                languages: (0,collections/* unique */.Am)(files.flatMap(({ language }) => language ?? [])).sort(),
            })),
        })),
        coverage: coverageOf(project.tables, project.lookups),
        wrappers: Array.from(project.wrappers, ([wrapper, templates]) => ({
            name: (0,symbols_declarations/* displayName */.QC)(wrapper),
            location: locator.locate({ path: wrapper.file.path, start: wrapper.start }),
            lookups: templates.map((template) => ({
                key: templateOf(template),
                tables: (0,request/* tableNames */.n$)(template.tables),
            })),
        })),
    };
}
/** Where one key is defined and used. */
async function inspectKey(options, key) {
    const { project } = await openProject(options);
    const locator = new Locator(project.files);
    const uses = project.lookups
        .filter((lookup) => lookup.key?.text === key || lookup.key?.fits?.(key))
        .map(({ literal, call, tables, wrapper, outcome }) => ({
        location: locator.locate(literal?.path === call.path ? literal : call),
        tables,
        wrapper: wrapper && (0,symbols_declarations/* displayName */.QC)(wrapper),
        outcome: outcome.kind,
    }));
    return { key, definitions: await definitionsOf(key, project, locator), uses };
}
async function definitionsOf(key, { tables }, locator) {
    const definitions = [];
    for (const table of tables.filter(({ keys }) => keys.has(key))) {
        const catalogPath = table.files.find(({ catalog }) => catalog)?.path;
        const inCatalog = catalogPath && (await locateInCatalog(locator.factsOf(catalogPath)?.text ?? '', key));
        for (const { path, language, entries, catalog } of table.files) {
            const own = entries.filter((entry) => entry.key === key);
            if (own.length === 0 && catalog?.keys.includes(key))
                own.push({ key, text: key });
            for (const { text, offset = inCatalog || 0 } of own) {
                definitions.push({
                    location: locator.locate({ path, start: offset }),
                    table: table.name,
                    language,
                    text,
                });
            }
        }
    }
    return definitions;
}
/** Such as `alert.{key}.title`. */
function templateOf({ key }) {
    return key.pieces
        .map((piece) => {
        if (piece.kind === 'parameter')
            return `{${piece.parameter.name}${piece.readsRawValue ? '.rawValue' : ''}}`;
        return piece.kind === 'text' ? piece.text : '*';
    })
        .join('');
}

;// CONCATENATED MODULE: ./build/check/options.js
const FAIL_ON = ['error', 'warning', 'never'];

;// CONCATENATED MODULE: ./build/report/plain-text.js
const NAMED = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };
/** Controls, line breaks, odd spaces, and marks that hide or reorder text. Joiners are part of words and emoji. */
const INVISIBLE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\u00A0\u200B\u200E\u200F\u202A-\u202E\u2060\u2066-\u2069\uFEFF]/gu;
const MAX_QUOTED_LENGTH = 200;
/** Writes out what cannot be seen, or could act on a terminal, as Swift would escape it. */
function visible(text) {
    return text.replace(INVISIBLE, (character) => NAMED[character] ?? `\\u{${character.charCodeAt(0).toString(16).toUpperCase()}}`);
}
/** One line that a build log takes for text: GitHub's runner obeys `##[` anywhere, and `::` at the start. */
function logLine(line) {
    return line.replaceAll('##[', '##\\[').replace(/^(\s*):(?=:)/, '$1\\:');
}
function shortened(text) {
    return text.length > MAX_QUOTED_LENGTH
        ? `${text.slice(0, MAX_QUOTED_LENGTH).replace(/[\uD800-\uDBFF]$/, '')}…`
        : text;
}
function quoted(text) {
    return `"${visible(shortened(text).replace(/["\\]/g, '\\$&'))}"`;
}
function plainMessage(message) {
    return message.map((part) => (typeof part === 'string' ? visible(part) : quoted(part.quoted))).join('');
}

;// CONCATENATED MODULE: ./build/report/wording.js
function counted(count, noun) {
    return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
/** The faults in a few words, such as `2 missing keys, 1 warning`. */
function headline({ summary, findings }) {
    const others = findings.filter(({ rule }) => rule !== 'missing-key');
    const other = summary.missing > 0 ? 'other ' : '';
    const errors = others.filter(({ severity }) => severity === 'error').length;
    const warnings = others.filter(({ severity }) => severity === 'warning').length;
    const parts = [
        summary.missing > 0 && counted(summary.missing, 'missing key'),
        errors > 0 && counted(errors, `${other}error`),
        warnings > 0 && counted(warnings, 'warning'),
    ];
    return parts.filter(Boolean).join(', ') || 'no faults found';
}
function tally({ keys, missing, undetermined }) {
    return [
        `${counted(keys, 'key')} checked`,
        `${missing.toLocaleString('en-US')} missing`,
        `${undetermined.toLocaleString('en-US')} not determined`,
    ];
}

;// CONCATENATED MODULE: ./build/report/inspection.js


function formatInspection({ sourceFiles, testFiles, folders, coverage, wrappers, }) {
    const tests = testFiles > 0 ? `, of which ${testFiles} import a test framework and are left out` : '';
    return page({
        Sources: [counted(sourceFiles, 'Swift file') + tests],
        'Tables, by folder': folders.flatMap(({ path, tables }) => [path, ...tables.flatMap(linesOfTable)]),
        Coverage: coverage.map(({ language, translated, total }) => `${language.padEnd(10)} ${translated} of ${total}`),
        Wrappers: wrappers.flatMap(({ name, location, lookups }) => [
            `${name}  ${placeOf(location)}`,
            ...new Set(lookups.map(({ key, tables }) => `  looks up ${quoted(key)} in ${tables?.join(' or ') ?? 'a table that the caller or the app decides'}`)),
        ]),
    });
}
function formatKeyInspection({ key, definitions, uses }) {
    return page({
        [`Definitions of ${quoted(key)}`]: definitions.map(({ location, table, language = 'all languages', text }) => `${placeOf(location)}  ${table}, ${language}: ${text === undefined ? 'several forms' : quoted(text)}`),
        Uses: uses.map(({ location, tables, wrapper, outcome }) => `${placeOf(location)}  ${tables?.join(' or ') ?? 'any table'}${wrapper === undefined ? '' : `, through ${wrapper}`}: ${outcome}`),
    });
}
function linesOfTable({ name, keys, sourceLanguage, sourceLanguageReason, languages, }) {
    return [
        `  ${name}: ${counted(keys, 'key')}, source language ${sourceLanguage} (${sourceLanguageReason})`,
        `    ${languages.join(' ') || 'in no language folder'}`,
    ];
}
function placeOf({ file, line }) {
    return `${file}:${line}`;
}
function page(sections) {
    return Object.entries(sections)
        .map(([title, lines]) => [title, ...(lines.length > 0 ? lines : ['none']).map((line) => `  ${line}`)])
        .map((lines) => lines.map((line) => `${logLine(visible(line))}\n`).join(''))
        .join('\n');
}

;// CONCATENATED MODULE: external "node:tty"
const external_node_tty_namespaceObject = __WEBPACK_EXTERNAL_createRequire(import.meta.url)("node:tty");
// EXTERNAL MODULE: ./build/rules/dynamic-key.js
var dynamic_key = __nccwpck_require__(4343);
// EXTERNAL MODULE: ./build/rules/index.js + 4 modules
var rules = __nccwpck_require__(603);
// EXTERNAL MODULE: ./build/rules/missing-key.js
var missing_key = __nccwpck_require__(1918);
// EXTERNAL MODULE: ./build/rules/rule.js
var rule = __nccwpck_require__(6616);
// EXTERNAL MODULE: ./build/project/lookups/key.js
var lookups_key = __nccwpck_require__(4697);
;// CONCATENATED MODULE: ./build/check/suppressions.js


const suppressions_DIRECTIVE = /^\/[/*]+\s*locguard-disable-(next-)?line(?![\w-])((?:[ \t,]+\w[\w-]*)*)/;
/** What the user has asked not to hear of: ignored keys, and lines under a comment. */
class Suppressions {
    locator;
    directives = new Map();
    ignoredKeys;
    constructor(locator, ignoredKeys) {
        this.locator = locator;
        this.ignoredKeys = ignoredKeys.map((pattern) => pattern.split('*'));
    }
    covers(rule, { key, place, call }) {
        if (key !== undefined && this.ignoredKeys.some((segments) => (0,lookups_key/* fitsSegments */.P)(key, segments)))
            return true;
        return this.isDisabledAt(rule, place) || (call !== undefined && this.isDisabledAt(rule, call));
    }
    isDisabledAt(rule, place) {
        return (0,collections/* cached */.PO)(this.directives, place.path, () => this.directivesIn(place.path)).some(({ line, rules }) => line === this.locator.locate(place).line && (rules.length === 0 || rules.includes(rule)));
    }
    directivesIn(path) {
        const facts = this.locator.factsOf(path);
        if (!facts?.text.includes('locguard-disable'))
            return [];
        return facts.comments.flatMap(({ start, end }) => {
            const [whole, next, names = ''] = suppressions_DIRECTIVE.exec(facts.text.slice(start, end)) ?? [];
            if (whole === undefined)
                return [];
            const line = next
                ? this.locator.locate({ path, start: end - 1 }).line + 1
                : this.locator.locate({ path, start }).line;
            return { line, rules: names.split(/[\s,]+/).filter(Boolean) };
        });
    }
}

;// CONCATENATED MODULE: ./build/check/check.js









/** Checks a folder. Throws `CannotRun` when there can be no verdict. */
async function check(options, failOn) {
    const { project, config } = await openProject(options);
    const locator = new Locator(project.files);
    const suppressions = new Suppressions(locator, config['ignore-keys'] ?? []);
    const found = rules/* RULES */.y.flatMap((rule) => {
        const severity = config.rules?.[rule.name] ?? rule.severity;
        if (severity === 'off')
            return [];
        return rule
            .check(project, { maxKeyLength: config['max-key-length'] })
            .filter((problem) => !suppressions.covers(rule.name, problem))
            .map((problem) => findingOf(problem, rule.name, severity, locator));
    });
    // A constant that many calls use is one fault, at its literal.
    const findings = [...(0,collections/* groupBy */.$z)(found, placeAndSubject).values()]
        .flatMap((same) => same.slice(0, 1))
        .sort(byPlace);
    const undetermined = project.lookups.filter((lookup) => lookup.outcome.kind === 'undetermined' && !suppressions.covers(dynamic_key/* dynamicKey */.N.name, (0,rule/* aboutKey */.N)(lookup)));
    const summary = summarize(findings, project.lookups, undetermined);
    const failures = { error: summary.errors, warning: summary.errors + summary.warnings, never: 0 }[failOn];
    return {
        hasPassed: failures === 0,
        failOn,
        summary,
        findings,
        coverage: coverageOf(project.tables, project.lookups),
    };
}
function findingOf(problem, rule, severity, locator) {
    const { place, message, key, table, suggestion, isHarmless } = problem;
    const location = locator.locate(place);
    return {
        rule,
        severity: isHarmless && severity === 'error' ? 'warning' : severity,
        ...location,
        message,
        key,
        table,
        languages: [],
        suggestion,
        sourceLine: locator.linesOf(place.path).textOf(location.line),
        length: place.end - place.start,
    };
}
function summarize(findings, lookups, undetermined) {
    const countOf = (severity) => findings.filter((each) => each.severity === severity).length;
    const countKeys = (items) => new Set(items.map(({ table, key }) => JSON.stringify([table, key]))).size;
    const checked = lookups.filter(({ outcome }) => outcome.kind !== 'undetermined');
    return {
        keys: countKeys(checked.map(rule/* aboutKey */.N)),
        missing: countKeys(findings.filter(({ rule }) => rule === missing_key/* missingKey */.a.name)),
        undetermined: new Set(undetermined.map(({ call, key }) => JSON.stringify([call, key?.text]))).size,
        errors: countOf('error'),
        warnings: countOf('warning'),
        notices: countOf('notice'),
        preexisting: 0,
    };
}
function placeAndSubject({ file, line, column, rule, table, key }) {
    return JSON.stringify([file, line, column, rule, table, key]);
}
function byPlace(a, b) {
    const compare = (left, right) => Number(left > right) - Number(left < right);
    return (compare(a.file, b.file) ||
        a.line - b.line ||
        a.column - b.column ||
        compare(placeAndSubject(a), placeAndSubject(b)));
}

;// CONCATENATED MODULE: ./build/check/repository.js

/** Nothing when the folder is in no repository that git will open. */
function repositoryOf(folder) {
    const prefix = tryGit(folder, ['rev-parse', '--show-prefix']);
    if (prefix === undefined)
        return undefined;
    return {
        prefix: prefix.replace(/\n$/, ''),
        commit: tryGit(folder, ['rev-parse', '--verify', 'HEAD'])?.trim(),
    };
}

;// CONCATENATED MODULE: ./build/report/annotations.js

/** Workflow commands that annotate the code, errors first. `prefix` leads from the repository's root. */
function formatAnnotations(findings, prefix, limitPerSeverity = Infinity) {
    return ['error', 'warning', 'notice']
        .flatMap((severity) => findings.filter((finding) => finding.severity === severity).slice(0, limitPerSeverity))
        .map(({ severity, file, line, column, rule, message }) => {
        const properties = `file=${escapeProperty(prefix + file)},line=${line},col=${column},title=${escapeProperty(`locguard: ${rule}`)}`;
        return `::${severity} ${properties}::${escapeData(plainMessage(message))}\n`;
    })
        .join('');
}
function escapeData(text) {
    return text.replace(/[%\r\n]/g, encodeURIComponent);
}
function escapeProperty(text) {
    return text.replace(/[%\r\n:,]/g, encodeURIComponent);
}

;// CONCATENATED MODULE: ./build/report/json.js

function formatJson({ summary, findings, coverage }) {
    const listed = findings.map(({ rule, severity, file, line, column, message, key, table, languages, suggestion }) => ({
        rule,
        severity,
        file,
        line,
        column,
        message: plainMessage(message),
        key,
        table,
        languages,
        suggestion,
    }));
    // The escape changes no value, and keeps a key from acting as a command in GitHub's log.
    return `${JSON.stringify({ version: 1, summary, findings: listed, coverage }, undefined, 2).replaceAll('##[', '##\\u005b')}\n`;
}

;// CONCATENATED MODULE: ./build/report/excerpt.js

const WIDTH = 160;
const LEAD = 60;
/** A finding's line without its indentation, cut to a window around the fault if it is long. */
function excerptOf({ sourceLine, column, length }) {
    if (sourceLine.trim() === '')
        return undefined;
    const start = column - 1;
    const indentation = Math.min(start, sourceLine.search(/[^ \t]/));
    const from = sourceLine.length - indentation > WIDTH ? Math.max(indentation, start - LEAD) : indentation;
    const to = from + WIDTH;
    const end = Math.min(start + length, to);
    const part = (first, last) => visible(sourceLine.slice(first, last).replaceAll('\t', ' '));
    return {
        before: (from > indentation ? '…' : '') + part(from, start),
        fault: part(start, end),
        after: part(end, to) + (sourceLine.length > to ? '…' : ''),
    };
}

;// CONCATENATED MODULE: ./build/report/markdown-text.js

/** The project's text always goes in code: only there do mentions, references, maths and emoji stay text. */
function codeSpan(text) {
    const shown = visible(text).replace(/^ +| +$/g, (spaces) => '␣'.repeat(spaces.length)) || '␀';
    const ticks = backticksAround(shown, 1);
    const padding = shown.startsWith('`') || shown.endsWith('`') ? ' ' : '';
    return `${ticks}${padding}${shown}${padding}${ticks}`;
}
/** `line` must already be one visible line. */
function codeBlock(line, language) {
    const fence = backticksAround(line, 3);
    return [fence + language, line, fence];
}
function markdown_text_link(label, url) {
    return `[${label}](${url.replace(/[()<> ]/g, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`)})`;
}
function markdownMessage(message) {
    return message
        .map((part) => typeof part === 'string'
        ? visible(part).replace(/[\\`*_[\]<>&|~$#]/g, '\\$&')
        : codeSpan(shortened(part.quoted)))
        .join('');
}
function backticksAround(text, least) {
    const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
    return '`'.repeat(Math.max(least, longest + 1));
}

;// CONCATENATED MODULE: ./build/report/markdown.js



/** Room for the headings and for the line about what was left out. */
const RESERVED_BYTES = 1000;
function formatMarkdown(report, options = {}) {
    const { footer, maxBytes = Infinity, overflowHint = '' } = options;
    const blocks = [`## ${verdictOf(report)}`, tally(report.summary).map(withBoldNumber).join(' · ')];
    let room = maxBytes - RESERVED_BYTES - Buffer.byteLength([...blocks, footer, overflowHint].join(''));
    const leftOut = [];
    for (const { findings, title, isFolded } of sectionsOf(report)) {
        const items = [];
        for (const finding of findings) {
            const item = room < 0 ? '' : itemOf(finding, options);
            room -= Buffer.byteLength(item) + 1;
            if (room < 0)
                leftOut.push(finding);
            else
                items.push(item);
        }
        if (items.length === 0)
            continue;
        const list = items.join('\n');
        blocks.push(isFolded
            ? `<details><summary>${title} (${findings.length})</summary>\n\n${list}\n\n</details>`
            : `### ${title}\n\n${list}`);
    }
    if (leftOut.length > 0)
        blocks.push(`**Left out for lack of room: ${bySeverity(leftOut)}.** ${overflowHint}`.trimEnd());
    if (footer !== undefined)
        blocks.push(`<sub>${footer}</sub>`);
    return `${blocks.join('\n\n')}\n`;
}
function verdictOf(report) {
    if (!report.hasPassed)
        return `❌ Localization check failed: ${headline(report)}`;
    const { errors, missing } = report.summary;
    if (errors > 0)
        return `⚠️ Localization check: ${headline(report)} (passing, as \`fail-on\` is \`never\`)`;
    return `${missing > 0 ? '⚠️' : '✅'} Localization check passed: ${headline(report)}`;
}
function withBoldNumber(phrase) {
    return phrase.replace(/^\S+/, '**$&**');
}
/** What fails the check is in sight. The rest is folded away. */
function sectionsOf({ findings, failOn }) {
    const errors = findings.filter(({ severity }) => severity === 'error');
    const missing = errors.filter(({ rule }) => rule === 'missing-key');
    return [
        { title: 'Missing keys', findings: missing, isFolded: false },
        {
            title: missing.length > 0 ? 'Other errors' : 'Errors',
            findings: errors.filter(({ rule }) => rule !== 'missing-key'),
            isFolded: false,
        },
        {
            title: 'Warnings',
            findings: findings.filter(({ severity }) => severity === 'warning'),
            isFolded: failOn !== 'warning',
        },
        { title: 'Notices', findings: findings.filter(({ severity }) => severity === 'notice'), isFolded: true },
    ];
}
function itemOf(finding, { prefix = '', filesUrl }) {
    const { file, line, message, rule, severity } = finding;
    const label = codeSpan(`${prefix}${file}:${line}`);
    const path = (prefix + file).split('/').map(encodeURIComponent).join('/');
    const place = filesUrl === undefined ? label : markdown_text_link(label, `${filesUrl}${path}#L${line}`);
    const lines = [`- ${markdownMessage(message)}<br>${place} <sub>${rule}</sub>`];
    const excerpt = severity === 'notice' ? undefined : excerptOf(finding);
    if (excerpt)
        lines.push(...codeBlock(excerpt.before + excerpt.fault + excerpt.after, file.endsWith('.swift') ? 'swift' : ''));
    return lines.join('\n  ');
}
function bySeverity(findings) {
    return ['error', 'warning', 'notice']
        .map((severity) => ({ severity, count: findings.filter((each) => each.severity === severity).length }))
        .flatMap(({ severity, count }) => (count > 0 ? counted(count, severity) : []))
        .join(', ');
}

// EXTERNAL MODULE: ./node_modules/picocolors/picocolors.js
var picocolors = __nccwpck_require__(7336);
;// CONCATENATED MODULE: ./build/report/text.js




const TINTS = { error: 'red', warning: 'yellow', notice: 'cyan' };
const WIDE = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uF900-\uFAFF\uFF00-\uFF60\p{Emoji_Presentation}]/gu;
/** Errors come last, where a terminal leaves them in sight. */
function formatText(report, { prefix, hasColor }) {
    const colors = picocolors.createColors(hasColor);
    const blocks = ['notice', 'warning', 'error'].flatMap((severity) => {
        const entries = report.findings
            .filter((each) => each.severity === severity)
            .map((each) => linesOf(each, prefix, colors));
        return severity === 'notice' && entries.length > 0 ? [entries.flat()] : entries;
    });
    const verdict = report.hasPassed ? colors.green('Passed') : colors.red('Failed');
    blocks.push([`${colors.bold(`${verdict}: ${headline(report)}.`)} ${tally(report.summary).join(', ')}.`]);
    return `${blocks.map((lines) => lines.map(logLine).join('\n')).join('\n\n')}\n`;
}
function linesOf(finding, prefix, colors) {
    const { file, line, column, severity, rule, message } = finding;
    const tint = colors[TINTS[severity]];
    const place = colors.bold(`${visible(prefix + file)}:${line}:${column}`);
    const head = `${place} ${tint(severity)} ${plainMessage(message)} ${colors.dim(`[${rule}]`)}`;
    const excerpt = severity === 'notice' ? undefined : excerptOf(finding);
    if (!excerpt)
        return [head];
    const { before, fault, after } = excerpt;
    const number = String(line).padStart(5);
    return [
        head,
        `${colors.dim(`${number} |`)} ${before}${fault}${after}`,
        `${colors.dim(`${' '.repeat(number.length)} |`)} ${' '.repeat(widthOf(before))}${tint('^'.repeat(widthOf(fault) || 1))}`,
    ];
}
function widthOf(text) {
    return Array.from(text.replace(/\p{M}/gu, '').replace(WIDE, '  ')).length;
}

;// CONCATENATED MODULE: ./build/report/xcode.js

/** The lines that Xcode shows beside the code when a Run Script phase prints them. `prefix` is absolute. */
function formatXcode({ findings }, prefix) {
    return findings
        .map(({ file, line, column, severity, message, rule }) => {
        const level = severity === 'notice' ? 'note' : severity;
        return `${logLine(`${visible(prefix + file)}:${line}:${column}: ${level}: ${plainMessage(message)} (${rule})`)}\n`;
    })
        .join('');
}

;// CONCATENATED MODULE: ./build/cli/check-command.js












const FORMATTERS = {
    text: (report, path, isPrinted) => formatText(report, { prefix: prefixOf(path), hasColor: isPrinted && wantsColor() }),
    json: (report) => formatJson(report),
    markdown: (report) => formatMarkdown(report),
    xcode: (report, path) => formatXcode(report, prefixOf((0,external_node_path_.resolve)(path))),
    github: (report, path) => formatAnnotations(report.findings, repositoryOf(path)?.prefix ?? prefixOf(path)),
};
const FORMATS = Object.keys(FORMATTERS);
/** Returns whether the check passed. */
async function runCheck(path, { format, failOn, output, ...flags }) {
    const report = await check({ path, ...flags }, failOn);
    const text = FORMATTERS[format](report, path, output === undefined);
    if (output === undefined)
        process.stdout.write(text);
    else
        writeReport(output, text);
    return report.hasPassed;
}
function writeReport(file, text) {
    try {
        (0,external_node_fs_.mkdirSync)((0,external_node_path_.dirname)(file), { recursive: true });
        (0,external_node_fs_.writeFileSync)(file, text);
    }
    catch (error) {
        throw new cannot_run/* CannotRun */.z(`cannot write ${file}: ${causeOf(error)}`);
    }
}
function prefixOf(folder) {
    return (0,external_node_path_.join)(folder, external_node_path_.sep)
        .replaceAll(external_node_path_.sep, '/')
        .replace(/^\.\/$/, '');
}
function wantsColor() {
    const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
    if (NO_COLOR)
        return false;
    return FORCE_COLOR ? FORCE_COLOR !== '0' : (0,external_node_tty_namespaceObject.isatty)(process.stdout.fd) && TERM !== 'dumb';
}

;// CONCATENATED MODULE: ./build/cli/main.js







const VERSION = '0.1.0';
const main_EXIT = { passed: 0, failed: 1, cannotRun: 2 };
const EXIT_HELP = '\nExit status: 0 passed, 1 findings at or above --fail-on, 2 could not run.';
/** Runs the command line, and returns the exit status. */
async function main(args) {
    let status = main_EXIT.passed;
    const program = new Command('locguard')
        .description('Stops broken localization from being merged into iOS and macOS apps.')
        .version(VERSION)
        .addHelpText('afterAll', EXIT_HELP)
        .configureOutput({
        outputError: (text) => printError(text
            .replace(/^error: /, '')
            .trim()
            .replaceAll('\n', ' ')),
    })
        .exitOverride();
    folderCommand(program, 'check', 'report missing keys and broken tables')
        .addOption(new Option('--format <format>', 'how to write the report').choices(FORMATS).default('text'))
        .addOption(new Option('--fail-on <severity>', 'what fails the check').choices(FAIL_ON).default('error'))
        .option('--output <file>', 'write the report to a file')
        .action(async (path, flags) => {
        if (!(await runCheck(path, flags)))
            status = main_EXIT.failed;
    });
    folderCommand(program, 'inspect', 'show the tables, languages and wrappers that were detected')
        .option('--key <key>', 'show where one key is defined and used')
        .action(async (path, { key, ...flags }) => {
        const options = { path, ...flags };
        process.stdout.write(key === undefined
            ? formatInspection(await inspect(options))
            : formatKeyInspection(await inspectKey(options, key)));
    });
    try {
        await program.parseAsync(args, { from: 'user' });
        return status;
    }
    catch (error) {
        if (error instanceof CommanderError)
            return error.exitCode === 0 ? main_EXIT.passed : main_EXIT.cannotRun;
        printError(error instanceof cannot_run/* CannotRun */.z ? error.message : `internal error, so nothing was checked: ${String(error)}`);
        return main_EXIT.cannotRun;
    }
}
function folderCommand(program, name, description) {
    return program
        .command(name)
        .description(description)
        .argument('[path]', 'the folder to read', '.')
        .option('--config <file>', 'the configuration (default: .locguard.yml in the folder, if there)')
        .option('--source-language <code>', 'the language that the app is written in (default: detected)');
}
function printError(text) {
    process.stderr.write(`${logLine(`locguard: ${visible(text)}`)}\n`);
}


/***/ }),

/***/ 6897:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ LANGUAGE_CODE),
/* harmony export */   HI: () => (/* binding */ primaryLanguage),
/* harmony export */   Op: () => (/* binding */ normalizeLanguage),
/* harmony export */   fY: () => (/* binding */ BASE_LANGUAGE)
/* harmony export */ });
const LEGACY_NAMES = new Map([
    ['english', 'en'],
    ['french', 'fr'],
    ['german', 'de'],
    ['italian', 'it'],
    ['dutch', 'nl'],
    ['spanish', 'es'],
    ['japanese', 'ja'],
]);
const BASE_LANGUAGE = 'Base';
const LANGUAGE_CODE = /^[A-Za-z]{2,8}([-_][A-Za-z0-9]{1,8})*$/;
/** One spelling for each language: `English` is `en`, and `pt_br` is `pt-BR`. */
function normalizeLanguage(name) {
    const lower = name.toLowerCase();
    if (lower === 'base')
        return BASE_LANGUAGE;
    return (LEGACY_NAMES.get(lower) ??
        lower
            .replaceAll('_', '-')
            .replace(/-([a-z])([a-z]{3})\b/, (_, first, rest) => `-${first.toUpperCase()}${rest}`)
            .replace(/-[a-z]{2}\b/, (region) => region.toUpperCase()));
}
/** `pt` for `pt-BR`. */
function primaryLanguage(language) {
    return language.replace(/-.*/, '');
}


/***/ }),

/***/ 7326:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $: () => (/* binding */ KEY_SPECIFIER)
/* harmony export */ });
/** A format specifier as Xcode writes it into a key. `%%` is none. */
const KEY_SPECIFIER = /%(?:\d+\$)?[-+#0]*\d*(?:\.\d+)?(?:hh|ll|[hlqLztj])?[@dDiuUoOxXfFeEgGaAcCsSp]/;


/***/ }),

/***/ 7783:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   $z: () => (/* binding */ groupBy),
/* harmony export */   Am: () => (/* binding */ unique),
/* harmony export */   PO: () => (/* binding */ cached)
/* harmony export */ });
/** The value under `key`, which is made and kept on first use. */
function cached(map, key, make) {
    if (!map.has(key))
        map.set(key, make());
    return map.get(key);
}
function groupBy(items, keyOf) {
    const groups = new Map();
    for (const item of items)
        cached(groups, keyOf(item), () => []).push(item);
    return groups;
}
function unique(items) {
    return [...new Set(items)];
}


/***/ }),

/***/ 4697:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   P: () => (/* binding */ fitsSegments),
/* harmony export */   T: () => (/* binding */ keyOf)
/* harmony export */ });
/* harmony import */ var _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7326);

/** Nothing when too little of the key is known to check it. */
function keyOf(pieces) {
    const isPattern = pieces.some(({ kind }) => kind !== 'text' && kind !== 'specifier');
    if (isPattern)
        return patternOf(pieces);
    const parts = pieces.map((piece) => ('text' in piece ? piece.text : undefined));
    const text = parts.map((part) => part ?? '%@').join('');
    if (!parts.includes(undefined))
        return { text, isPattern };
    const source = parts.map((part) => part?.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') ?? _formats_specifiers_js__WEBPACK_IMPORTED_MODULE_0__/* .KEY_SPECIFIER */ .$.source);
    const regex = new RegExp(`^${source.join('')}$`);
    return { text, isPattern, fits: (candidate) => regex.test(candidate) };
}
function patternOf(pieces) {
    const segments = [''];
    for (const piece of pieces) {
        if (piece.kind === 'text')
            segments.push((segments.pop() ?? '') + piece.text);
        else if (segments.length === 1 || segments.at(-1) !== '')
            segments.push('');
    }
    if (!/\p{L}/u.test(segments.join('')))
        return undefined;
    return { text: segments.join('*'), isPattern: true, fits: (candidate) => fitsSegments(candidate, segments) };
}
/** Whether the text is the segments in order, with anything between them. It never backtracks. */
function fitsSegments(candidate, segments) {
    const [first = '', ...rest] = segments;
    const last = rest.pop();
    if (last === undefined)
        return candidate === first;
    if (!candidate.startsWith(first) || !candidate.endsWith(last))
        return false;
    let offset = first.length;
    for (const segment of rest) {
        offset = candidate.indexOf(segment, offset);
        if (offset < 0)
            return false;
        offset += segment.length;
    }
    return offset <= candidate.length - last.length;
}


/***/ }),

/***/ 7928:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  W: () => (/* binding */ keysFitting),
  T: () => (/* binding */ lookUp)
});

// EXTERNAL MODULE: ./build/project/collections.js
var collections = __nccwpck_require__(7783);
// EXTERNAL MODULE: ./build/formats/specifiers.js
var specifiers = __nccwpck_require__(7326);
;// CONCATENATED MODULE: ./build/project/tables/identifiers.js


const SPECIFIERS = new RegExp(` ?${specifiers/* KEY_SPECIFIER */.$.source}`, 'g');
const MIN_WITNESSES = 3;
const MIN_AGREEMENT = 0.9;
/** The first that fits decides. Between `identifier` and `prose` lie shapes that either may have. */
const SHAPES = [
    ['prose', /[^\w\p{Ll}\p{Lu}.-]|[.-]$|^[.-]|^.{200}/u],
    [
        'address',
        /\.(com|org|net|io|app|dev|edu|gov|co|me|tv|fm|social|de|fr|uk|jp|js|txt|pdf|zip|png|jpg|json|xml|md|html|plist)$/i,
    ],
    ['identifier', /\p{L}{2}.*_|_.*\p{L}{2}|\p{L}\d*\..*\p{L}{2}|\p{L}{3}\.\d+$/u],
    ['camel', /^[a-z]{2,}\d*[A-Z][a-z]\w*$/],
    ['pascal', /^[A-Z][a-z]+\d*[A-Z][a-z]\w*$/],
    ['capitals', /^[A-Z]{5,}$/],
    ['kebab', /^[a-z]+(-[a-z\d]+)+$/],
];
const verdicts = new WeakMap();
/** Whether showing the key itself would be a fault: `home.title` is an identifier, `example.com` is text. */
function isIdentifier(key, table) {
    const shape = shapeOf(key);
    if (shape === 'prose' || shape === 'identifier')
        return shape === 'identifier';
    // A name such as `YouTube` has an identifier's shape, but translators keep it.
    if (table.files.some(({ entries }) => entries.some((entry) => entry.key === key && entry.text === key)))
        return false;
    const prefix = key.slice(0, key.indexOf('.') + 1);
    const isWitness = shape === 'address'
        ? (other) => other.startsWith(prefix)
        : (other) => shapeOf(other) === shape;
    const known = (0,collections/* cached */.PO)(verdicts, table, () => new Map());
    return (0,collections/* cached */.PO)(known, shape + prefix, () => {
        const witnesses = [...table.sourceEntries.values()].filter((entry) => isWitness(entry.key));
        const identifiers = witnesses.filter((entry) => entry.text !== entry.key);
        return (witnesses.length >= (shape === 'address' || shape === 'camel' ? 1 : MIN_WITNESSES) &&
            identifiers.length >= witnesses.length * MIN_AGREEMENT);
    });
}
function shapeOf(key) {
    const bare = key.replace(SPECIFIERS, '');
    return SHAPES.find(([, pattern]) => pattern.test(bare))?.[0] ?? 'prose';
}

// EXTERNAL MODULE: ./build/project/lookups/request.js
var request = __nccwpck_require__(9935);
;// CONCATENATED MODULE: ./build/project/lookups/lookup.js



const DYNAMIC = { kind: 'undetermined', reason: 'dynamic' };
function lookUp(requests, tables) {
    const byName = (0,collections/* groupBy */.$z)(tables, ({ name }) => name);
    const lookups = requests.map((request) => {
        const searched = request.tables?.flatMap((name) => byName.get(name) ?? []) ?? tables;
        const outcome = outcomeOf(request, searched);
        if (!request.anchor || !isDoubted(outcome))
            return { ...request, searched, outcome };
        // Objects hold all sorts of text. One notice at their lookup says more than one for each object.
        return {
            ...request,
            call: request.anchor,
            literal: undefined,
            key: undefined,
            searched,
            outcome: DYNAMIC,
        };
    });
    return [...(0,collections/* groupBy */.$z)(lookups, request/* placeOfArgument */._z).values()].flatMap(settled);
}
function keysFitting({ text, fits }, table) {
    if (fits)
        return [...table.keys].filter(fits);
    return table.keys.has(text) ? [text] : [];
}
function outcomeOf({ key, hasDefaultText, doubt }, searched) {
    if (!key)
        return DYNAMIC;
    const found = searched.flatMap((table) => keysFitting(key, table).map((text) => ({ table, text })));
    const showsText = ({ table, text }) => hasDefaultText || key.isPattern || table.sourceEntries.has(text) || !isIdentifier(text, table);
    if (found.some(showsText))
        return { kind: 'defined' };
    const sourceFiles = searched.flatMap((table) => table.sourceFiles);
    if (sourceFiles.some((file) => !file.isComplete))
        return { kind: 'undetermined', reason: 'unread-table' };
    if (/\P{ASCII}/u.test(key.text) && sourceFiles.some((file) => file.hasLegacyEncoding)) {
        return { kind: 'undetermined', reason: 'legacy-table' };
    }
    if (doubt)
        return { kind: 'undetermined', reason: doubt };
    return hasDefaultText ? { kind: 'unextracted' } : { kind: 'missing', hasEntry: found.length > 0 };
}
function isDoubted(outcome) {
    return outcome.kind === 'undetermined' && (outcome.reason === 'tentative' || outcome.reason === 'namesake');
}
/** Settles the several keys that a wrapper makes from one argument, of which it may need only some. */
function settled(siblings) {
    if (siblings.length < 2)
        return siblings;
    const defined = siblings.filter(({ outcome }) => outcome.kind === 'defined');
    if (siblings.some(({ isProbe }) => isProbe)) {
        return defined.length > 0
            ? defined
            : siblings.toSorted((a, b) => Number(a.isProbe) - Number(b.isProbe)).slice(0, 1);
    }
    const hasFault = siblings.some(({ outcome }) => outcome.kind === 'missing');
    return siblings
        .filter(({ outcome }) => !(hasFault && isDoubted(outcome)))
        .map((lookup) => defined.length > 0 && lookup.isConditional && lookup.outcome.kind === 'missing'
        ? { ...lookup, outcome: { kind: 'undetermined', reason: 'tentative' } }
        : lookup);
}


/***/ }),

/***/ 9935:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   _z: () => (/* binding */ placeOfArgument),
/* harmony export */   n$: () => (/* binding */ tableNames),
/* harmony export */   uD: () => (/* binding */ requestsOf)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7783);
/* harmony import */ var _symbols_resolver_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(2025);
/* harmony import */ var _tables_table_js__WEBPACK_IMPORTED_MODULE_4__ = __nccwpck_require__(2794);
/* harmony import */ var _values_value_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(9624);
/* harmony import */ var _key_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(4697);





function requestsOf({ attempts, wrappers }) {
    const isResolved = ({ wrapper, isCertain }) => isCertain || (0,_symbols_resolver_js__WEBPACK_IMPORTED_MODULE_0__/* .soundsLikeLocalization */ .D)(wrapper.name);
    const isSure = (hop) => isResolved(hop) && hop.candidates.every((each) => wrappers.has(each));
    const requests = attempts.flatMap((attempt) => {
        const request = requestOf(attempt, attempt.hops.every(isSure));
        // With neither a known key nor a known callee, there is no sign of a lookup at all.
        const isNoise = !request.key && !attempt.anchor && !attempt.hops.every(isResolved);
        return isNoise ? [] : [request];
    });
    const same = (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .groupBy */ .$z)(requests, (request) => `${placeOfArgument(request)} ${request.key?.text ?? ''}`);
    return [...same.values()].map((group) => group.reduce(merged));
}
/** Equal for the keys that one call makes from one argument. */
function placeOfArgument({ call, literal }) {
    return `${call.path}:${call.start} ${literal?.path ?? ''}:${literal?.start ?? ''}`;
}
function requestOf(attempt, isCalleeSure) {
    const key = (0,_key_js__WEBPACK_IMPORTED_MODULE_2__/* .keyOf */ .T)(attempt.key.pieces);
    const anchor = attempt.anchor && placeOf(attempt.anchor);
    const isAnchored = anchor !== undefined && (!key || key.isPattern);
    const origin = key && !isAnchored ? attempt.key.origin : undefined;
    return {
        call: isAnchored ? anchor : placeOf(attempt.call),
        anchor,
        literal: origin && { path: origin.file.path, start: origin.start, end: origin.end },
        key,
        tables: tableNames(attempt.tables),
        hasDefaultText: attempt.defaults.some((value) => !isBlank(value)),
        doubt: doubtOf(attempt, isCalleeSure),
        isProbe: attempt.isProbe,
        isConditional: attempt.isConditional,
        wrapper: attempt.hops.at(-1)?.wrapper,
    };
}
function placeOf({ file, start, name }) {
    return { path: file.path, start, end: start + name.length };
}
function doubtOf({ bundles, key }, isCalleeSure) {
    if (bundles.some((bundle) => (0,_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isSymbol */ .Bm)(bundle, _values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .FOREIGN_BUNDLE */ .Mj)))
        return 'foreign-bundle';
    if (!isCalleeSure)
        return 'namesake';
    return key.isTentative ? 'tentative' : undefined;
}
function tableNames(tables) {
    const names = tables.map((value) => (isBlank(value) ? _tables_table_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_TABLE */ .x : (0,_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .exactText */ .ns)(value)));
    if (!names.every((name) => name !== undefined))
        return undefined;
    return names.length === 0 ? [_tables_table_js__WEBPACK_IMPORTED_MODULE_4__/* .DEFAULT_TABLE */ .x] : (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)(names);
}
function isBlank(value) {
    return (0,_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .isSymbol */ .Bm)(value, 'nil') || (0,_values_value_js__WEBPACK_IMPORTED_MODULE_3__/* .exactText */ .ns)(value) === '';
}
/** A wrapper that tries one key in several tables is satisfied by any of them. */
function merged(first, second) {
    const isForeign = first.doubt === 'foreign-bundle' || second.doubt === 'foreign-bundle';
    return {
        ...first,
        tables: first.tables && second.tables && (0,_collections_js__WEBPACK_IMPORTED_MODULE_1__/* .unique */ .Am)([...first.tables, ...second.tables]),
        hasDefaultText: first.hasDefaultText || second.hasDefaultText,
        doubt: isForeign ? 'foreign-bundle' : second.doubt && first.doubt,
        isProbe: first.isProbe || second.isProbe,
        isConditional: first.isConditional && second.isConditional,
        wrapper: first.wrapper ?? second.wrapper,
    };
}


/***/ }),

/***/ 7916:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   k: () => (/* binding */ nearestTo)
/* harmony export */ });
/* harmony import */ var fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(1916);

const MAX_EDITS = 3;
/** The candidate that a slip of the fingers would turn into `wanted`, if there is one. */
function nearestTo(wanted, candidates, maxEdits = slipsIn(wanted)) {
    const folded = fold(wanted);
    let best;
    let allowed = maxEdits;
    for (const candidate of candidates) {
        if (candidate === wanted || Math.abs(candidate.length - wanted.length) > allowed + 2)
            continue;
        const edits = editsBetween(folded, fold(candidate));
        if (edits > allowed)
            continue;
        best = candidate;
        allowed = edits - 1;
    }
    return best;
}
function slipsIn({ length }) {
    return length < 4 ? 0 : Math.min(MAX_EDITS, Math.max(1, Math.floor(length / 5)));
}
/** Two swapped letters are one slip. */
function editsBetween(a, b) {
    const edits = (0,fastest_levenshtein__WEBPACK_IMPORTED_MODULE_0__/* .distance */ .Io)(a, b);
    const sorted = (text) => Array.from(text).sort().join('');
    return edits === 2 && a.length === b.length && sorted(a) === sorted(b) ? 1 : edits;
}
/** Case, outer spaces and the Unicode form are what the eye misses first. */
function fold(text) {
    return text.normalize().trim().toLowerCase();
}


/***/ }),

/***/ 7660:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ matchArguments),
/* harmony export */   p: () => (/* binding */ argumentLabelled)
/* harmony export */ });
/* harmony import */ var _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(5901);

const NOT_TEXT = /^(U?Int\d*|Double|Float|CGFloat|Bool|Error|Date|URL|Data)$/;
/** What a call passes for each parameter, defaults included, or nothing when the call does not fit. */
function matchArguments(callee, call) {
    const given = call.arguments ?? [];
    const passed = new Map();
    let next = 0;
    let closures = call.trailingClosures;
    for (const parameter of callee.parameters) {
        const argument = given[next];
        if (argument && argument.label === parameter.label && canTake(parameter, argument.value)) {
            passed.set(parameter, parameter.isVariadic ? _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV : argument.value);
            do
                next++;
            while (parameter.isVariadic && next < given.length && given[next]?.label === undefined);
        }
        else if (parameter.defaultValue)
            passed.set(parameter, parameter.defaultValue);
        else if (parameter.isVariadic || (!argument && closures-- > 0))
            passed.set(parameter, _source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .UNKNOWN */ .HV);
        else
            return undefined;
    }
    return next === given.length ? passed : undefined;
}
function argumentLabelled(call, ...labels) {
    return call.arguments?.find(({ label }) => label !== undefined && labels.includes(label))?.value;
}
/** Rules out an overload by the kind of a literal. */
function canTake({ type = '' }, value) {
    if (value.kind === 'string')
        return !NOT_TEXT.test(type) && !type.startsWith(_source_syntax_js__WEBPACK_IMPORTED_MODULE_0__/* .ARRAY_OF */ .EA);
    const isOtherLiteral = value.kind === 'list' || value.kind === 'closure' || (value.kind === 'atom' && value.name !== 'nil');
    return !(isOtherLiteral && type === 'String');
}


/***/ }),

/***/ 5431:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   KV: () => (/* binding */ selfOf),
/* harmony export */   Nh: () => (/* binding */ isStatic),
/* harmony export */   QC: () => (/* binding */ displayName),
/* harmony export */   TM: () => (/* binding */ isStoredProperty),
/* harmony export */   WH: () => (/* binding */ isVisibleIn),
/* harmony export */   Yu: () => (/* binding */ memberAround),
/* harmony export */   fD: () => (/* binding */ enclosing),
/* harmony export */   z4: () => (/* binding */ isTypeScope)
/* harmony export */ });
/* harmony import */ var _collections_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7783);

const selves = new WeakMap();
function isTypeScope(declaration) {
    return declaration?.kind === 'type' || declaration?.kind === 'extension';
}
/** The declaration and those around it, innermost first. */
function enclosing(declaration) {
    const chain = [];
    for (let each = declaration; each; each = each.parent)
        chain.push(each);
    return chain;
}
/** The member of a type whose code holds `declaration`, which may be a nested function. */
function memberAround(declaration) {
    return enclosing(declaration).find((each) => !isTypeScope(each) && isTypeScope(each.parent));
}
function isStatic(declaration) {
    return declaration.modifiers.includes('static');
}
function isVisibleIn(declaration, file) {
    return (declaration.file === file ||
        !enclosing(declaration).some(({ modifiers }) => modifiers.includes('private')));
}
function isStoredProperty(declaration) {
    return declaration.kind === 'property' && !declaration.body && declaration.parent?.keyword !== 'protocol';
}
/** A member's `self`, as the parameter that its receiver fills. */
function selfOf(member) {
    return (0,_collections_js__WEBPACK_IMPORTED_MODULE_0__/* .cached */ .PO)(selves, member, () => ({
        kind: 'parameter',
        name: 'self',
        label: undefined,
        type: 'Self',
        isVariadic: false,
        defaultValue: undefined,
        owner: member,
    }));
}
/** As a reader would name it: `String.localized`, `Alert.show(_:style:)`. */
function displayName(declaration) {
    const path = enclosing(declaration)
        .map(({ name }) => name)
        .reverse()
        .join('.');
    if (declaration.kind !== 'function')
        return path;
    return `${path}(${declaration.parameters.map(({ label }) => `${label ?? '_'}:`).join('')})`;
}


/***/ }),

/***/ 2025:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  x: () => (/* binding */ Resolver),
  D: () => (/* binding */ soundsLikeLocalization)
});

// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
// EXTERNAL MODULE: ./build/project/collections.js
var collections = __nccwpck_require__(7783);
// EXTERNAL MODULE: ./build/project/symbols/arguments.js
var symbols_arguments = __nccwpck_require__(7660);
// EXTERNAL MODULE: ./build/project/symbols/declarations.js
var declarations = __nccwpck_require__(5431);
// EXTERNAL MODULE: ./build/project/symbols/type-table.js + 1 modules
var type_table = __nccwpck_require__(5662);
;// CONCATENATED MODULE: ./build/project/symbols/type-inference.js



const MAX_DEPTH = 60;
const ATOM_TYPES = { true: 'Bool', false: 'Bool', nil: undefined, integer: 'Int', float: 'Double' };
const SHARED_INSTANCES = new Set(['shared', 'main', 'standard', 'default', 'current', 'module']);
/** Infers the types that declarations and literals make plain, and gives up on the rest. */
class TypeInference {
    types;
    targetsOf;
    known = new Map();
    depth = 0;
    constructor(types, targetsOf) {
        this.types = types;
        this.targetsOf = targetsOf;
    }
    typeOf(expression) {
        if (!expression || this.depth > MAX_DEPTH)
            return undefined;
        if (this.known.has(expression))
            return this.known.get(expression);
        // An expression that leads back to itself has no type here.
        this.known.set(expression, undefined);
        this.depth++;
        const type = this.infer(expression);
        this.depth--;
        this.known.set(expression, type);
        return type;
    }
    /** The type that a reference names, as `Alert` does in `Alert(title:)`. */
    typeNamedBy(reference) {
        const { name, binding, receiver, file } = reference;
        if (binding)
            return binding.kind === 'type' || binding.kind === 'alias' ? this.types.meaningOf(binding) : undefined;
        if (reference.isImplicitMember)
            return undefined;
        let type;
        if (!receiver || this.isModule(receiver))
            type = this.types.resolve(name, reference);
        else {
            const outer = this.typeOf(receiver);
            type = outer?.isMetatype ? this.types.nested(outer.name, name, file) : undefined;
        }
        return type !== undefined && (/^[A-Z]/.test(name) || this.types.definitionOf(type)) ? type : undefined;
    }
    isModule(expression) {
        if (expression.kind !== 'reference' || expression.receiver || expression.arguments || expression.binding)
            return false;
        const { name, file } = expression;
        return type_table/* SYSTEM_MODULES */.gY.includes(name) || (file.imports().includes(name) && !this.types.definitionOf(name));
    }
    isSystemModule(expression) {
        return expression.kind === 'reference' && type_table/* SYSTEM_MODULES */.gY.includes(expression.name);
    }
    infer(expression) {
        switch (expression.kind) {
            case 'string':
                return type_inference_valueOf(type_table/* STRING */.An);
            case 'atom':
                return type_inference_valueOf(ATOM_TYPES[expression.name]);
            case 'cast':
                return type_inference_valueOf(this.types.resolve(expression.type, expression));
            case 'reference':
                return this.inferReference(expression);
            case 'choice':
                return this.firstKnown(expression.options.map(({ value }) => value));
            case 'operation': {
                const type = ['+', '??'].includes(expression.operator)
                    ? this.firstKnown(expression.operands)
                    : undefined;
                return expression.operator === '??' || type?.name === type_table/* STRING */.An ? type : undefined;
            }
            case 'list': {
                const element = this.firstKnown(expression.elements);
                return element && type_inference_valueOf(syntax/* ARRAY_OF */.EA + element.name);
            }
            case 'element': {
                const sequence = this.typeOf(expression.sequence)?.name;
                if (sequence === type_table/* STRING */.An)
                    return type_inference_valueOf(type_table/* STRING */.An);
                return sequence?.startsWith(syntax/* ARRAY_OF */.EA) ? type_inference_valueOf(sequence.slice(syntax/* ARRAY_OF */.EA.length)) : undefined;
            }
            default:
                return undefined;
        }
    }
    /** A number literal takes the type of what stands beside it, so it proves nothing here. */
    firstKnown(expressions) {
        for (const expression of expressions) {
            const type = expression.kind === 'atom' ? undefined : this.typeOf(expression);
            if (type)
                return type;
        }
        return undefined;
    }
    inferReference(reference) {
        const { name, binding, receiver } = reference;
        if (binding?.kind === 'parameter' || binding?.kind === 'local') {
            if (reference.arguments)
                return undefined;
            if (binding.kind === 'local' && binding.type === undefined)
                return this.typeOf(binding.assignments[0]?.value);
            const isVariadic = binding.kind === 'parameter' && binding.isVariadic;
            return isVariadic ? undefined : type_inference_valueOf(this.types.resolve(binding.type, reference));
        }
        if (!receiver && (name === 'self' || name === 'super'))
            return this.inferSelf(reference);
        if (name === 'init')
            return type_inference_valueOf(this.typeOf(receiver)?.name);
        const { declarations, isCertain } = this.targetsOf(reference);
        const [target] = declarations;
        if (target && target.keyword !== 'init' && isCertain) {
            const [type, ...others] = declarations.map((each) => this.typeOfUse(each, reference));
            return others.every((other) => other?.name === type?.name) ? type : undefined;
        }
        if (name === 'NSLocalizedString')
            return type_inference_valueOf(type_table/* STRING */.An);
        const named = this.typeNamedBy(reference);
        if (named !== undefined)
            return { name: named, isMetatype: !reference.arguments };
        const outer = this.typeOf(receiver);
        if (outer?.isMetatype && name === 'allCases')
            return type_inference_valueOf(syntax/* ARRAY_OF */.EA + outer.name);
        return outer?.isMetatype && SHARED_INSTANCES.has(name) ? type_inference_valueOf(outer.name) : undefined;
    }
    inferSelf({ name, owner }) {
        const [type] = this.types.typesAround(owner);
        const member = (0,declarations/* memberAround */.Yu)(owner);
        const meant = name === 'super' && type !== undefined ? this.types.lineageOf(type)[1] : type;
        return meant === undefined
            ? undefined
            : { name: meant, isMetatype: member !== undefined && (0,declarations/* isStatic */.Nh)(member) };
    }
    typeOfUse(declaration, reference) {
        if (declaration.kind === 'case')
            return type_inference_valueOf(this.types.parentOf(declaration));
        if ((declaration.kind === 'function') !== (reference.arguments !== undefined))
            return undefined;
        if (declaration.type === undefined)
            return this.typeOf(declaration.value);
        return type_inference_valueOf(this.types.resolve(declaration.type, (0,type_table/* contextOf */.Vm)(declaration)));
    }
}
function type_inference_valueOf(name) {
    return name === undefined ? undefined : { name, isMetatype: false };
}

;// CONCATENATED MODULE: ./build/project/symbols/resolver.js






const NONE = { declarations: [], isCertain: true };
const SDK_CLASS = /^(UI|NS|WK|AV|MK|SF)[A-Z]/;
/** The SDK's own members with such names are few and known, so they are rarely namesakes. */
function soundsLikeLocalization(name) {
    return /locali[sz]|l10n|i18n/i.test(name);
}
/** Finds what a name refers to, by scope, receiver and argument labels. */
class Resolver {
    index;
    types;
    inference;
    targets = new Map();
    constructor(index) {
        this.index = index;
        this.types = new type_table/* TypeTable */.RV(index);
        this.inference = new TypeInference(this.types, (reference) => this.targetsOf(reference));
    }
    /** `expected` is the type that the context asks for, which gives `.name` its receiver. */
    targetsOf(reference, expected) {
        if (!reference.isImplicitMember)
            return (0,collections/* cached */.PO)(this.targets, reference, () => this.resolve(reference));
        if (expected !== undefined)
            return this.inType({ name: expected, isMetatype: true }, reference);
        const candidates = this.anyMembers(reference).filter((each) => (0,declarations/* isStatic */.Nh)(each) || each.keyword === 'init');
        return { declarations: candidates, isCertain: false };
    }
    resolve(reference) {
        const { binding, receiver, arguments: given } = reference;
        if (binding?.kind === 'parameter' || binding?.kind === 'local')
            return NONE;
        if (binding && fits(binding, reference))
            return certain([binding]);
        const constructed = given && this.inference.typeNamedBy(reference);
        if (constructed !== undefined) {
            const initializers = this.members(constructed, { ...reference, name: 'init' });
            if (initializers.length > 0 || this.types.definitionOf(constructed))
                return certain(initializers);
        }
        if (!receiver)
            return this.unqualified(reference);
        if (this.inference.isModule(receiver))
            return this.inference.isSystemModule(receiver) ? NONE : certain(this.globals(reference));
        const type = this.inference.typeOf(receiver);
        if (type)
            return this.inType(type, reference);
        if (reference.name === syntax/* SUBSCRIPT */.M0)
            return NONE;
        // With no call and no known receiver, nothing suggests that the name is a function's.
        const candidates = this.anyMembers(reference).filter(({ kind }) => given !== undefined || kind !== 'function');
        return { declarations: candidates, isCertain: false };
    }
    unqualified(reference) {
        const around = this.types.typesAround(reference.owner);
        for (const type of around) {
            const members = this.members(type, reference);
            if (members.length > 0)
                return certain(members);
        }
        const globals = this.globals(reference);
        return globals.length > 0 || around[0] === undefined
            ? certain(globals)
            : this.inheritedFromSdk(around[0], reference);
    }
    inType({ name, isMetatype }, reference) {
        const members = this.members(name, reference, (each) => each.keyword === 'init' || (0,declarations/* isStatic */.Nh)(each) === isMetatype);
        return members.length > 0 ? certain(members) : this.inheritedFromSdk(name, reference);
    }
    members(type, reference, accepts) {
        const { name, file } = reference;
        const declaredIn = (owner) => bestFits(this.types.membersNamed(owner, name, file).filter(accepts ?? Boolean), reference);
        if (name !== 'init' && !type.includes('@') && this.index.declarationsNamed(name).length === 0)
            return [];
        let found = declaredIn(type);
        if (found.length === 0)
            found =
                this.types
                    .lineageOf(type)
                    .slice(1)
                    .map(declaredIn)
                    .find((each) => each.length > 0) ?? [];
        const isSuperCall = reference.receiver?.kind === 'reference' && reference.receiver.name === 'super';
        return name === 'init' || isSuperCall || found.length === 0
            ? found
            : this.withOverrides(found, type, reference);
    }
    /** A call through a protocol or a superclass may run the code of any heir. */
    withOverrides(found, type, reference) {
        const implemented = found.filter(({ parent }) => parent?.keyword !== 'protocol');
        const isRequirement = implemented.length < found.length;
        const overrides = this.anyMembers(reference).filter((each) => {
            const parent = this.types.parentOf(each);
            if (parent === undefined || !(isRequirement || each.modifiers.includes('override')))
                return false;
            return this.types.lineageOf(parent).includes(type) && this.types.definitionOf(type) !== undefined;
        });
        return (0,collections/* unique */.Am)([...implemented, ...overrides]);
    }
    /** The SDK's hierarchy is not known here, so an extension of any of its types may apply to its heirs. */
    inheritedFromSdk(type, reference) {
        if (reference.name === 'init' || reference.name === syntax/* SUBSCRIPT */.M0)
            return NONE;
        const isForeign = (name) => name !== undefined && !this.types.definitionOf(name);
        const candidates = this.anyMembers(reference).filter((each) => {
            const parent = this.types.parentOf(each);
            if (parent === type_table/* STRING */.An)
                return isForeign(type) && soundsLikeLocalization(reference.name);
            return isForeign(parent) && type !== type_table/* STRING */.An;
        });
        const ancestors = candidates.length > 0 ? this.types.lineageOf(type).filter(isForeign) : [];
        if (ancestors.length === 0)
            return NONE;
        const isSdkClass = (name) => SDK_CLASS.test(name ?? '');
        const isOwnCode = !reference.receiver || !isForeign(type);
        const isCertain = isOwnCode &&
            ancestors.some(isSdkClass) &&
            candidates.every((each) => isSdkClass(this.types.parentOf(each)));
        return { declarations: candidates, isCertain };
    }
    globals(reference) {
        return bestFits(this.visible(reference).filter(({ parent }) => !parent), reference);
    }
    anyMembers(reference) {
        return this.visible(reference).filter((each) => (0,declarations/* isTypeScope */.z4)(each.parent) && each.parent.keyword !== 'protocol' && fits(each, reference));
    }
    visible({ name, file }) {
        return this.index.declarationsNamed(name).filter((each) => (0,declarations/* isVisibleIn */.WH)(each, file));
    }
}
function certain(declarations) {
    return { declarations, isCertain: true };
}
function fits(declaration, reference) {
    if (declaration.kind === 'case')
        return true;
    if (declaration.kind === 'property')
        return !reference.arguments || declaration.type === syntax/* FUNCTION_TYPE */.On;
    return (declaration.kind === 'function' &&
        (!reference.arguments || (0,symbols_arguments/* matchArguments */.a)(declaration, reference) !== undefined));
}
/** An uncalled name means a property before a function, and a file's own declaration hides its twin elsewhere. */
function bestFits(candidates, reference) {
    let found = candidates.filter((each) => fits(each, reference));
    if (found.length < 2)
        return found;
    if (!reference.arguments && found.some(({ kind }) => kind !== 'function'))
        found = found.filter(({ kind }) => kind !== 'function');
    const signatureOf = ({ parameters }) => parameters.map(({ label = '', type = '' }) => `${label}:${type}`).join();
    const own = found.filter(({ file }) => file === reference.file).map(signatureOf);
    return found.filter((each) => each.file === reference.file || !own.includes(signatureOf(each)));
}


/***/ }),

/***/ 5662:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  An: () => (/* binding */ STRING),
  gY: () => (/* binding */ SYSTEM_MODULES),
  RV: () => (/* binding */ TypeTable),
  Vm: () => (/* binding */ contextOf),
  UK: () => (/* binding */ lastName)
});

// EXTERNAL MODULE: ./build/source/syntax.js
var syntax = __nccwpck_require__(5901);
// EXTERNAL MODULE: ./build/project/collections.js
var collections = __nccwpck_require__(7783);
// EXTERNAL MODULE: ./build/project/symbols/declarations.js
var declarations = __nccwpck_require__(5431);
;// CONCATENATED MODULE: ./build/project/symbols/memberwise.js


/** The initializer that Swift writes for a struct that has none. */
function memberwiseInitializer(struct) {
    const initializer = {
        ...struct,
        kind: 'function',
        keyword: 'init',
        name: 'init',
        parent: struct,
        modifiers: [],
        members: [],
        supertypes: [],
        body: () => ({
            result: syntax/* UNKNOWN */.HV,
            assignments: initializer.parameters.map((each) => ({
                property: each.name,
                value: referenceTo(each),
                guard: undefined,
            })),
        }),
    };
    initializer.parameters = struct.members
        .filter((each) => (0,declarations/* isStoredProperty */.TM)(each) && !(0,declarations/* isStatic */.Nh)(each) && !(each.keyword === 'let' && each.value))
        .map(({ name, type, value, keyword }) => ({
        kind: 'parameter',
        name,
        label: name,
        type,
        isVariadic: false,
        // A variable may be optional or get its value from a property wrapper.
        defaultValue: value ?? (keyword === 'var' ? syntax/* UNKNOWN */.HV : undefined),
        owner: initializer,
    }));
    return initializer;
}
function referenceTo(parameter) {
    const { name, owner } = parameter;
    return {
        ...(0,syntax/* plainReference */.yo)(name, owner.start, { file: owner.file, owner, guard: undefined }),
        binding: parameter,
    };
}

;// CONCATENATED MODULE: ./build/project/symbols/type-table.js




const STRING = 'String';
const SYSTEM_MODULES = ['Swift', 'Foundation', 'SwiftUI', 'UIKit', 'AppKit'];
const STRING_TYPES = ['String', 'NSString', 'Substring', 'StringProtocol', 'StaticString'];
const SYSTEM_MODULE = new RegExp(`^(${SYSTEM_MODULES.join('|')})\\.`);
/** Generic parameters and existentials say nothing about a value. */
const OPAQUE_TYPE = /^([A-Z]\d?|Any|AnyObject|Element|Wrapped|Base)$/;
const MAX_ALIAS_HOPS = 10;
function contextOf(declaration) {
    return { file: declaration.file, owner: declaration };
}
/** The project's types: their names, their members and what they inherit. */
class TypeTable {
    index;
    names = new Map();
    localTypes = new Map();
    scopes = new Map();
    lineages = new Map();
    memberwise = new Map();
    constructor(index) {
        this.index = index;
    }
    nameOf(type) {
        return (0,collections/* cached */.PO)(this.names, type, () => {
            if ((0,declarations/* isTypeScope */.z4)(type.parent))
                return `${this.nameOf(type.parent)}.${type.name}`;
            if (!type.parent)
                return canonical(type.name);
            const name = `${type.name}@${this.localTypes.size}`;
            this.localTypes.set(name, type);
            return name;
        });
    }
    /** The types around a declaration, innermost first. In `extension A.B`, these are `A.B` and `A`. */
    typesAround(owner) {
        return (0,collections/* unique */.Am)((0,declarations/* enclosing */.fD)(owner)
            .filter(declarations/* isTypeScope */.z4)
            .flatMap((type) => this.nameOf(type)
            .split('.')
            .map((_, index, parts) => parts.slice(0, parts.length - index).join('.'))));
    }
    resolve(written, context, hops = 0) {
        if (written === undefined || hops > MAX_ALIAS_HOPS)
            return undefined;
        if (written.startsWith(syntax/* ARRAY_OF */.EA)) {
            const element = this.resolve(written.slice(syntax/* ARRAY_OF */.EA.length), context, hops + 1);
            return element === undefined ? undefined : syntax/* ARRAY_OF */.EA + element;
        }
        const [first = '', ...rest] = canonical(written).split('.');
        let type = first === 'Self' ? this.typesAround(context.owner)[0] : this.resolveFirst(first, context, hops);
        for (const name of rest)
            if (type !== undefined)
                type = this.nested(type, name, context.file, hops);
        return type;
    }
    nested(outer, name, file, hops = 0) {
        const declaration = this.membersNamed(outer, name, file).find(declaresType);
        return declaration ? this.meaningOf(declaration, hops) : `${outer}.${name}`;
    }
    meaningOf(declaration, hops = 0) {
        if (declaration.kind !== 'alias')
            return this.nameOf(declaration);
        if (declaration.keyword === 'associatedtype')
            return undefined;
        return this.resolve(declaration.type, { file: declaration.file, owner: declaration.parent }, hops + 1);
    }
    /** Absent for a type from outside the project. */
    definitionOf(type) {
        return type === STRING ? undefined : this.scopesOf(type).find(({ kind }) => kind === 'type');
    }
    /** The type itself, then what it inherits from and conforms to, nearest first. */
    lineageOf(type) {
        return (0,collections/* cached */.PO)(this.lineages, type, () => {
            const lineage = new Set([type]);
            for (const each of lineage) {
                for (const scope of this.scopesOf(each)) {
                    for (const written of scope.supertypes) {
                        const supertype = this.resolve(written, { file: scope.file, owner: scope.parent });
                        // After an enum's name, `String` is its raw type.
                        if (supertype !== undefined)
                            lineage.add(supertype === STRING ? 'RawRepresentable' : supertype);
                    }
                }
            }
            return [...lineage];
        });
    }
    /** The plain names under which a type's initializers can be called: its own, its heirs' and their aliases. */
    namesInheriting(type) {
        const names = new Set(type === STRING ? STRING_TYPES : [lastName(type)]);
        for (const name of names) {
            if (STRING_TYPES.includes(name))
                continue;
            for (const other of this.index.filesMentioning(name).flatMap((file) => file.declarations())) {
                if ((other.kind === 'alias' ? [other.type ?? ''] : other.supertypes).some((written) => lastName(written) === name))
                    names.add(lastName(other.name));
            }
        }
        return [...names];
    }
    /** Declared in the type or its extensions, and not inherited. */
    membersNamed(type, name, file) {
        if (name === 'init')
            return this.initializersOf(type).filter((each) => (0,declarations/* isVisibleIn */.WH)(each, file));
        return (this.localTypes.get(type)?.members ?? this.index.declarationsNamed(name)).filter((each) => each.name === name && this.parentOf(each) === type && (0,declarations/* isVisibleIn */.WH)(each, file));
    }
    parentOf(member) {
        return (0,declarations/* isTypeScope */.z4)(member.parent) ? this.nameOf(member.parent) : undefined;
    }
    initializersOf(type) {
        return this.scopesOf(type).flatMap((scope) => {
            const written = scope.members.filter(({ keyword }) => keyword === 'init');
            if (written.length > 0 || scope.keyword !== 'struct')
                return written;
            return (0,collections/* cached */.PO)(this.memberwise, scope, () => memberwiseInitializer(scope));
        });
    }
    resolveFirst(name, { owner, file }, hops) {
        if (name === STRING)
            return STRING;
        const candidates = this.index
            .declarationsNamed(name)
            .filter((each) => declaresType(each) && (0,declarations/* isVisibleIn */.WH)(each, file));
        for (const outer of [...this.typesAround(owner), undefined]) {
            const found = candidates.filter((each) => this.parentOf(each) === outer);
            const nearest = found.find((each) => each.file === file) ?? found[0];
            if (nearest)
                return this.meaningOf(nearest, hops);
        }
        return OPAQUE_TYPE.test(name) ? undefined : name;
    }
    scopesOf(type) {
        const local = this.localTypes.get(type);
        if (local)
            return [local];
        return (0,collections/* cached */.PO)(this.scopes, type, () => (type === STRING ? STRING_TYPES : [lastName(type)])
            .flatMap((name) => this.index.declarationsNamed(name))
            .filter((each) => (0,declarations/* isTypeScope */.z4)(each) && this.nameOf(each) === type));
    }
}
function declaresType({ kind }) {
    return kind === 'type' || kind === 'alias';
}
function canonical(written) {
    const name = written.replace(SYSTEM_MODULE, '');
    return STRING_TYPES.includes(name) ? STRING : name;
}
function lastName(type) {
    return type.slice(type.lastIndexOf('.') + 1).replace(/@\d+$/, '');
}


/***/ }),

/***/ 2794:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   x: () => (/* binding */ DEFAULT_TABLE)
/* harmony export */ });
const DEFAULT_TABLE = 'Localizable';


/***/ }),

/***/ 9624:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   Bm: () => (/* binding */ isSymbol),
/* harmony export */   HJ: () => (/* binding */ parameterValue),
/* harmony export */   HR: () => (/* binding */ symbol),
/* harmony export */   Kx: () => (/* binding */ parametersIn),
/* harmony export */   Mj: () => (/* binding */ FOREIGN_BUNDLE),
/* harmony export */   Mm: () => (/* binding */ bounded),
/* harmony export */   Qq: () => (/* binding */ text),
/* harmony export */   RP: () => (/* binding */ valueOf),
/* harmony export */   WF: () => (/* binding */ solePiece),
/* harmony export */   Zm: () => (/* binding */ tentative),
/* harmony export */   bD: () => (/* binding */ RESOURCE),
/* harmony export */   fk: () => (/* binding */ hole),
/* harmony export */   ns: () => (/* binding */ exactText),
/* harmony export */   u1: () => (/* binding */ concatenate),
/* harmony export */   w2: () => (/* binding */ mapPieces),
/* harmony export */   yK: () => (/* binding */ signatureOf)
/* harmony export */ });
/** A bundle of the system or of a dependency, whose tables are not in the project. */
const FOREIGN_BUNDLE = 'foreign bundle';
/** A `LocalizedStringResource`, which is checked where it is made. */
const RESOURCE = 'resource';
const MAX_VALUES = 500;
const MAX_PIECES = 100;
const MAX_TEXT_LENGTH = 20_000;
function valueOf(piece, origin) {
    return { pieces: [piece], origin, conditions: [], isTentative: false };
}
function hole(source) {
    return [valueOf(source ? { kind: 'hole', source } : { kind: 'hole' })];
}
function text(content, origin) {
    return [valueOf({ kind: 'text', text: content }, origin)];
}
function symbol(name) {
    return [valueOf({ kind: 'symbol', name })];
}
function parameterValue(parameter) {
    return [valueOf({ kind: 'parameter', parameter, readsRawValue: false, isIndirect: false })];
}
function tentative(values) {
    return values.map((value) => ({ ...value, isTentative: true }));
}
function solePiece({ pieces }) {
    return pieces.length === 1 ? pieces[0] : undefined;
}
function exactText(value) {
    const piece = solePiece(value);
    return piece?.kind === 'text' ? piece.text : undefined;
}
function isSymbol(value, name) {
    const piece = solePiece(value);
    return piece?.kind === 'symbol' && piece.name === name;
}
function parametersIn(value) {
    return value.pieces.filter((piece) => piece.kind === 'parameter');
}
function mapPieces(values, change) {
    return values.map((value) => ({ ...value, pieces: value.pieces.map(change) }));
}
/** Keeps the work in bounds: more alternatives than any real key has count as unknown. */
function bounded(values) {
    return values.length > MAX_VALUES ? hole() : values;
}
/** Every way to join one value of each part. */
function concatenate(parts) {
    let joined = text('');
    for (const part of parts) {
        joined =
            joined.length * part.length > MAX_VALUES
                ? hole()
                : joined.flatMap((left) => part.map((right) => join(left, right)));
    }
    // Two choices may depend on each other, so that some of their combinations never occur.
    return parts.filter((part) => part.length > 1).length > 1 ? tentative(joined) : joined;
}
function join(left, right) {
    const pieces = [];
    for (const piece of [...left.pieces, ...right.pieces]) {
        const last = pieces.at(-1);
        if (last?.kind === 'text' && piece.kind === 'text')
            pieces[pieces.length - 1] = { kind: 'text', text: last.text + piece.text };
        else if (last?.kind === 'text' && last.text === '')
            pieces[pieces.length - 1] = piece;
        else if (!last || piece.kind !== 'text' || piece.text !== '')
            pieces.push(piece);
    }
    const isTooLong = pieces.length > MAX_PIECES ||
        pieces.some((piece) => piece.kind === 'text' && piece.text.length > MAX_TEXT_LENGTH);
    return {
        pieces: isTooLong ? [{ kind: 'hole' }] : pieces,
        origin: right.origin ?? left.origin,
        conditions: [...new Set([...left.conditions, ...right.conditions])],
        isTentative: left.isTentative || right.isTentative,
    };
}
/** Equal for values that mean the same, wherever they were written. */
function signatureOf({ pieces, conditions, isTentative }) {
    const idOf = ({ owner, name }) => `${owner.file.path}:${owner.start}:${name}`;
    return JSON.stringify([
        pieces.map((piece) => {
            if (piece.kind === 'parameter')
                return [idOf(piece.parameter), piece.readsRawValue];
            return piece.kind === 'hole' ? 0 : [piece.kind, piece.kind === 'symbol' ? piece.name : piece.text];
        }),
        conditions.map(({ parameter, names, isNegated }) => [idOf(parameter), names, isNegated]),
        isTentative,
    ]);
}


/***/ }),

/***/ 4343:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ dynamicKey)
/* harmony export */ });
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(8219);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(6616);


const DOUBTS = {
    namesake: 'this call may be a namesake of a lookup',
    tentative: 'the code may never look it up, or may expect its absence',
    'foreign-bundle': 'the call reads a bundle from outside the project',
    'legacy-table': "the table's code page is a guess",
};
const dynamicKey = {
    name: 'dynamic-key',
    severity: 'notice',
    summary: 'A lookup cannot be checked.',
    description: `The key is only known when the app runs, or it is absent but that proves nothing, for a reason that the
finding gives. Each is counted as \`undetermined\`, also when the rule is off. The call inside a wrapper is
not one: its callers are checked instead.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"status.open" = "Open";',
            'Status.swift': 'let text = NSLocalizedString(response.status, comment: "")',
        },
        right: { 'Status.swift': 'let text = NSLocalizedString("status.\\(response.status)", comment: "")' },
    },
    check: ({ lookups }) => lookups.flatMap((lookup) => problemOf(lookup) ?? []),
};
function problemOf(lookup) {
    const { outcome, call, key, tables } = lookup;
    // An unread table has its one finding. Another for each of its keys would bury it.
    if (outcome.kind !== 'undetermined' || outcome.reason === 'unread-table')
        return undefined;
    const text = outcome.reason === 'dynamic'
        ? ['The key is only known when the app runs, so it is not checked.']
        : (0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .message */ .i) `${key?.text ?? ''} was not found in ${(0,_message_js__WEBPACK_IMPORTED_MODULE_0__/* .tablesPhrase */ .p)(tables)}, but ${[DOUBTS[outcome.reason]]}.`;
    return { ...(0,_rule_js__WEBPACK_IMPORTED_MODULE_1__/* .aboutKey */ .N)(lookup), place: call, message: text };
}


/***/ }),

/***/ 603:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {


// EXPORTS
__nccwpck_require__.d(__webpack_exports__, {
  y: () => (/* binding */ RULES)
});

// EXTERNAL MODULE: ./build/rules/dynamic-key.js
var dynamic_key = __nccwpck_require__(4343);
;// CONCATENATED MODULE: ./build/rules/invalid-file.js
const invalidFile = {
    name: 'invalid-file',
    severity: 'error',
    summary: "Apple's reader would reject the file, or silently drop its later entries.",
    description: `A missing semicolon or quote fails the whole table. A doubled semicolon, a curly quote or a conflict marker
is worse: the build passes, and every later entry is gone. Reading goes on after the fault, so the keys behind
it are not reported too. A byte order mark that is absent or doubled is no fault.

A file or folder that locguard cannot read is reported too, since it was not checked. Two faults are only
warnings, because no text is lost: a stray character after a table's last entry, and a broken \`project.pbxproj\`.`,
    examples: {
        wrong: { 'en.lproj/Localizable.strings': '"gate.open" = "Open";;\n"gate.shut" = "Shut";' },
        right: { 'en.lproj/Localizable.strings': '"gate.open" = "Open";\n"gate.shut" = "Shut";' },
    },
    check: ({ files }) => files.flatMap(({ path, faults }) => faults.map(({ offset, cause, isHarmless }) => ({
        place: { path, start: offset, end: offset + 1 },
        message: [cause],
        isHarmless,
    }))),
};

// EXTERNAL MODULE: ./build/rules/message.js
var message = __nccwpck_require__(8219);
;// CONCATENATED MODULE: ./build/rules/legacy-encoding.js

const legacyEncoding = {
    name: 'legacy-encoding',
    severity: 'warning',
    summary: 'The file is neither UTF-8 nor UTF-16 or UTF-32.',
    description: `The build has to guess such a file's code page, and a wrong guess garbles its text. locguard still reads it:
in the encoding that an XML file declares, else in the likeliest code page for its language.`,
    examples: {
        encoding: 'latin1',
        wrong: { 'fr.lproj/Localizable.strings': '"tea" = "Thé"; // saved as ISO Latin 1' },
        right: { 'fr.lproj/Localizable.strings': '"tea" = "Thé"; // saved as UTF-8' },
    },
    check: ({ files }) => files.flatMap(({ path, legacyEncoding: encoding }) => {
        if (!encoding)
            return [];
        const text = encoding.name === 'utf-8'
            ? ['A byte here is not valid UTF-8, though the rest of the file is. Type the character again.']
            : (0,message/* message */.i) `The file is not in a Unicode encoding, and was read as ${encoding.name}. Save it as UTF-8.`;
        return { place: { path, start: encoding.offset, end: encoding.offset + 1 }, message: text };
    }),
};

// EXTERNAL MODULE: ./build/rules/rule.js
var rule = __nccwpck_require__(6616);
;// CONCATENATED MODULE: ./build/rules/long-key.js


const longKey = {
    name: 'long-key',
    severity: 'warning',
    summary: 'A key is longer than `max-key-length`.',
    description: 'Off until `max-key-length` is set. The length is counted in Unicode code points.',
    examples: {
        wrong: {
            '.locguard.yml': 'max-key-length: 20',
            'en.lproj/Localizable.strings': '"checkout.summary.footer.total" = "Total";\n"checkout.total" = "Total";',
            'Cart.swift': 'let title = "checkout.summary.footer.total".localized',
        },
        right: { 'Cart.swift': 'let title = "checkout.total".localized' },
    },
    check: ({ lookups }, { maxKeyLength = Infinity }) => lookups.flatMap((lookup) => {
        const key = lookup.key?.isPattern === false && lookup.outcome.kind !== 'undetermined' ? lookup.key.text : '';
        const length = key.length > maxKeyLength ? Array.from(key).length : 0;
        if (length <= maxKeyLength)
            return [];
        return {
            ...(0,rule/* aboutKey */.N)(lookup),
            message: (0,message/* message */.i) `${key} has ${length} characters, and the limit is ${maxKeyLength}.`,
        };
    }),
};

// EXTERNAL MODULE: ./build/rules/missing-key.js
var missing_key = __nccwpck_require__(1918);
;// CONCATENATED MODULE: ./build/rules/unextracted-key.js


const unextractedKey = {
    name: 'unextracted-key',
    severity: 'warning',
    summary: 'The text shows properly, but no table has it, so nobody can translate it.',
    description: `The call has default text of its own (\`value:\` or \`defaultValue:\`), and no language of the table has its
key. Every user sees the default text. A fallback that a wrapper makes from the key is not default text.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"cart.pay" = "Pay";',
            'Cart.swift': 'let title = String(localized: "cart.title", defaultValue: "Cart")',
        },
        right: { 'en.lproj/Localizable.strings': '"cart.pay" = "Pay";\n"cart.title" = "Cart";' },
    },
    check: ({ lookups }) => lookups
        .filter(({ outcome }) => outcome.kind === 'unextracted')
        .map((lookup) => ({
        ...(0,rule/* aboutKey */.N)(lookup),
        message: (0,message/* message */.i) `${lookup.key?.text ?? ''} is not in ${(0,message/* tablesPhrase */.p)(lookup.tables)}, so its default text shows in every language. Add it there.`,
    })),
};

;// CONCATENATED MODULE: ./build/rules/index.js






const RULES = [
    missing_key/* missingKey */.a,
    unextractedKey,
    dynamic_key/* dynamicKey */.N,
    invalidFile,
    legacyEncoding,
    longKey,
];


/***/ }),

/***/ 8219:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   i: () => (/* binding */ message),
/* harmony export */   p: () => (/* binding */ tablesPhrase)
/* harmony export */ });
/** Quotes each interpolated string. A number is written out, and a message is spliced in. */
function message(words, ...values) {
    return words.flatMap((word, index) => {
        const value = values[index] ?? [];
        if (typeof value === 'string')
            return [word, { quoted: value }];
        return typeof value === 'number' ? [word, String(value)] : [word, ...value];
    });
}
/** `table "A"`, `table "A" or "B"`, or `any table`. */
function tablesPhrase(names) {
    if (!names)
        return ['any table'];
    return [
        'table ',
        ...names.flatMap((name, index) => (index === 0 ? message `${name}` : message ` or ${name}`)),
    ];
}


/***/ }),

/***/ 1918:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   a: () => (/* binding */ missingKey)
/* harmony export */ });
/* harmony import */ var _project_lookups_lookup_js__WEBPACK_IMPORTED_MODULE_0__ = __nccwpck_require__(7928);
/* harmony import */ var _project_nearest_js__WEBPACK_IMPORTED_MODULE_1__ = __nccwpck_require__(7916);
/* harmony import */ var _message_js__WEBPACK_IMPORTED_MODULE_3__ = __nccwpck_require__(8219);
/* harmony import */ var _rule_js__WEBPACK_IMPORTED_MODULE_2__ = __nccwpck_require__(6616);




const missingKey = {
    name: 'missing-key',
    severity: 'error',
    summary: 'The code looks up a key that its table does not define.',
    description: `Users see the key in place of a text. It is reported when:

- the call has no default text, and no language of the table has the key;
- the key is an identifier such as \`home.title\`, and the source language has no text for it;
- the key is built at run time, as in \`"plan.\\(id)"\`, and no key of the table fits the pattern.

Prose that only the source language lacks is fine, because the key is the text. The finding names the
nearest defined key, if a slip of the fingers would explain the difference.`,
    examples: {
        wrong: {
            'en.lproj/Localizable.strings': '"bar.buttons.order" = "Order";',
            'Bar.swift': 'let title = "bar.button.order".localized',
        },
        right: { 'Bar.swift': 'let title = "bar.buttons.order".localized' },
    },
    check: (project) => project.lookups.flatMap((lookup) => problemOf(lookup, project) ?? []),
};
function problemOf(lookup, project) {
    const { key, outcome, tables, searched } = lookup;
    if (outcome.kind !== 'missing' || !key)
        return undefined;
    const about = (0,_rule_js__WEBPACK_IMPORTED_MODULE_2__/* .aboutKey */ .N)(lookup);
    if (outcome.hasEntry) {
        const language = searched.find((table) => (0,_project_lookups_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .keysFitting */ .W)(key, table).length > 0)?.sourceLanguage ?? '';
        const text = (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .i) `${key.text} has no text in the source language (${language}) of ${(0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .tablesPhrase */ .p)(tables)}, so users see the key.`;
        return { ...about, message: text };
    }
    const fault = key.isPattern
        ? (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .i) `No key of ${(0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .tablesPhrase */ .p)(tables)} fits the pattern ${key.text}.`
        : (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .i) `${key.text} is not in ${(0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .tablesPhrase */ .p)(tables)}.`;
    const elsewhere = project.tables.find((table) => (0,_project_lookups_lookup_js__WEBPACK_IMPORTED_MODULE_0__/* .keysFitting */ .W)(key, table).length > 0);
    if (elsewhere)
        return {
            ...about,
            message: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .i) `${fault} Table ${elsewhere.name} has it: name that table in the call.`,
        };
    const suggestion = key.isPattern
        ? undefined
        : (0,_project_nearest_js__WEBPACK_IMPORTED_MODULE_1__/* .nearestTo */ .k)(key.text, searched.flatMap(({ keys }) => [...keys]));
    return { ...about, suggestion, message: (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .i) `${fault} ${remedy(lookup, suggestion)}` };
}
function remedy({ key, searched }, suggestion) {
    if (searched.length === 0)
        return ['The project has no such table.'];
    if (suggestion === undefined)
        return [key?.isPattern ? 'Add the keys, or correct the pattern.' : 'Add it there, or correct the key.'];
    const looksEqual = suggestion.normalize() === key?.text.normalize();
    return (0,_message_js__WEBPACK_IMPORTED_MODULE_3__/* .message */ .i) `Did you mean ${suggestion}?${looksEqual ? [' Only their Unicode form differs.'] : []}`;
}


/***/ }),

/***/ 6616:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   N: () => (/* binding */ aboutKey)
/* harmony export */ });
/** The fields of a problem with a lookup's key. */
function aboutKey({ literal, call, key, tables }) {
    return { place: literal ?? call, call, key: key?.text, table: tables?.[0] };
}


/***/ }),

/***/ 5901:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   CZ: () => (/* binding */ isOnSelf),
/* harmony export */   EA: () => (/* binding */ ARRAY_OF),
/* harmony export */   HV: () => (/* binding */ UNKNOWN),
/* harmony export */   M0: () => (/* binding */ SUBSCRIPT),
/* harmony export */   On: () => (/* binding */ FUNCTION_TYPE),
/* harmony export */   V9: () => (/* binding */ hashOfName),
/* harmony export */   Vy: () => (/* binding */ extendHash),
/* harmony export */   YC: () => (/* binding */ isOperatorName),
/* harmony export */   bK: () => (/* binding */ literalText),
/* harmony export */   yo: () => (/* binding */ plainReference)
/* harmony export */ });
const UNKNOWN = { kind: 'unknown' };
/** The name of every function type, and the prefix that makes `String` into the type of its arrays. */
const FUNCTION_TYPE = '->';
const ARRAY_OF = '[]';
const SUBSCRIPT = 'subscript';
/** An uncalled name, with nothing known yet of what it refers to. */
function plainReference(name, start, { file, owner, guard }) {
    return {
        kind: 'reference',
        name,
        file,
        start,
        receiver: undefined,
        isImplicitMember: false,
        arguments: undefined,
        trailingClosures: 0,
        binding: undefined,
        owner,
        guard,
        comparedWith: undefined,
    };
}
/** Whether it is written as `name` or `self.name`. */
function isOnSelf({ receiver }) {
    return !receiver || (receiver.kind === 'reference' && receiver.name === 'self');
}
/** The text of a string literal without interpolations. Nothing for any other expression. */
function literalText(expression) {
    const only = expression?.kind === 'string' && expression.parts.length === 1 ? expression.parts[0] : undefined;
    return typeof only === 'string' ? only : undefined;
}
function isOperatorName(name) {
    return /^[-/=+!*%<>&|^~?.]/.test(name);
}
function hashOfName(name) {
    let hash = 0;
    for (let index = 0; index < name.length; index++)
        hash = extendHash(hash, name.charCodeAt(index));
    return hash || 1;
}
function extendHash(hash, code) {
    return (Math.imul(hash, 31) + code) | 0;
}


/***/ }),

/***/ 6238:
/***/ ((__unused_webpack___webpack_module__, __webpack_exports__, __nccwpck_require__) => {

/* harmony export */ __nccwpck_require__.d(__webpack_exports__, {
/* harmony export */   q: () => (/* binding */ Lines)
/* harmony export */ });
/** Turns offsets into lines and columns, both counted from 1. Columns are UTF-16 units. */
class Lines {
    text;
    starts = [0];
    constructor(text) {
        this.text = text;
        for (const lineEnd of text.matchAll(/\r\n?|\n/g))
            this.starts.push(lineEnd.index + lineEnd[0].length);
    }
    positionOf(offset) {
        let low = 0;
        let high = this.starts.length - 1;
        while (low < high) {
            const middle = (low + high + 1) >> 1;
            if ((this.starts[middle] ?? 0) <= offset)
                low = middle;
            else
                high = middle - 1;
        }
        return { line: low + 1, column: offset - (this.starts[low] ?? 0) + 1 };
    }
    textOf(line) {
        return this.text.slice(this.starts[line - 1], this.starts[line]).trimEnd();
    }
}


/***/ })

/******/ });
/************************************************************************/
/******/ // The module cache
/******/ var __webpack_module_cache__ = {};
/******/ 
/******/ // The require function
/******/ function __nccwpck_require__(moduleId) {
/******/ 	// Check if module is in cache
/******/ 	var cachedModule = __webpack_module_cache__[moduleId];
/******/ 	if (cachedModule !== undefined) {
/******/ 		return cachedModule.exports;
/******/ 	}
/******/ 	// Create a new module (and put it into the cache)
/******/ 	var module = __webpack_module_cache__[moduleId] = {
/******/ 		id: moduleId,
/******/ 		loaded: false,
/******/ 		exports: {}
/******/ 	};
/******/ 
/******/ 	// Execute the module function
/******/ 	var threw = true;
/******/ 	try {
/******/ 		__webpack_modules__[moduleId](module, module.exports, __nccwpck_require__);
/******/ 		threw = false;
/******/ 	} finally {
/******/ 		if(threw) delete __webpack_module_cache__[moduleId];
/******/ 	}
/******/ 
/******/ 	// Flag the module as loaded
/******/ 	module.loaded = true;
/******/ 
/******/ 	// Return the exports of the module
/******/ 	return module.exports;
/******/ }
/******/ 
/******/ // expose the modules object (__webpack_modules__)
/******/ __nccwpck_require__.m = __webpack_modules__;
/******/ 
/************************************************************************/
/******/ /* webpack/runtime/asset-relocator-loader */
/******/ if (typeof __nccwpck_require__ !== 'undefined') __nccwpck_require__.ab = decodeURIComponent(new URL('.', import.meta.url).pathname).slice(import.meta.url.match(/^file:\/\/\/\w:/) ? 1 : 0, -1) + "/";
/******/ 
/******/ /* webpack/runtime/async module */
/******/ (() => {
/******/ 	var webpackQueues = typeof Symbol === "function" ? Symbol("webpack queues") : "__webpack_queues__";
/******/ 	var webpackExports = typeof Symbol === "function" ? Symbol("webpack exports") : "__webpack_exports__";
/******/ 	var webpackError = typeof Symbol === "function" ? Symbol("webpack error") : "__webpack_error__";
/******/ 	var resolveQueue = (queue) => {
/******/ 		if(queue && queue.d < 1) {
/******/ 			queue.d = 1;
/******/ 			queue.forEach((fn) => (fn.r--));
/******/ 			queue.forEach((fn) => (fn.r-- ? fn.r++ : fn()));
/******/ 		}
/******/ 	}
/******/ 	var wrapDeps = (deps) => (deps.map((dep) => {
/******/ 		if(dep !== null && typeof dep === "object") {
/******/ 			if(dep[webpackQueues]) return dep;
/******/ 			if(dep.then) {
/******/ 				var queue = [];
/******/ 				queue.d = 0;
/******/ 				dep.then((r) => {
/******/ 					obj[webpackExports] = r;
/******/ 					resolveQueue(queue);
/******/ 				}, (e) => {
/******/ 					obj[webpackError] = e;
/******/ 					resolveQueue(queue);
/******/ 				});
/******/ 				var obj = {};
/******/ 				obj[webpackQueues] = (fn) => (fn(queue));
/******/ 				return obj;
/******/ 			}
/******/ 		}
/******/ 		var ret = {};
/******/ 		ret[webpackQueues] = x => {};
/******/ 		ret[webpackExports] = dep;
/******/ 		return ret;
/******/ 	}));
/******/ 	__nccwpck_require__.a = (module, body, hasAwait) => {
/******/ 		var queue;
/******/ 		hasAwait && ((queue = []).d = -1);
/******/ 		var depQueues = new Set();
/******/ 		var exports = module.exports;
/******/ 		var currentDeps;
/******/ 		var outerResolve;
/******/ 		var reject;
/******/ 		var promise = new Promise((resolve, rej) => {
/******/ 			reject = rej;
/******/ 			outerResolve = resolve;
/******/ 		});
/******/ 		promise[webpackExports] = exports;
/******/ 		promise[webpackQueues] = (fn) => (queue && fn(queue), depQueues.forEach(fn), promise["catch"](x => {}));
/******/ 		module.exports = promise;
/******/ 		body((deps) => {
/******/ 			currentDeps = wrapDeps(deps);
/******/ 			var fn;
/******/ 			var getResult = () => (currentDeps.map((d) => {
/******/ 				if(d[webpackError]) throw d[webpackError];
/******/ 				return d[webpackExports];
/******/ 			}))
/******/ 			var promise = new Promise((resolve) => {
/******/ 				fn = () => (resolve(getResult));
/******/ 				fn.r = 0;
/******/ 				var fnQueue = (q) => (q !== queue && !depQueues.has(q) && (depQueues.add(q), q && !q.d && (fn.r++, q.push(fn))));
/******/ 				currentDeps.map((dep) => (dep[webpackQueues](fnQueue)));
/******/ 			});
/******/ 			return fn.r ? promise : getResult();
/******/ 		}, (err) => ((err ? reject(promise[webpackError] = err) : outerResolve(exports)), resolveQueue(queue)));
/******/ 		queue && queue.d < 0 && (queue.d = 0);
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/create fake namespace object */
/******/ (() => {
/******/ 	var getProto = Object.getPrototypeOf ? (obj) => (Object.getPrototypeOf(obj)) : (obj) => (obj.__proto__);
/******/ 	var leafPrototypes;
/******/ 	// create a fake namespace object
/******/ 	// mode & 1: value is a module id, require it
/******/ 	// mode & 2: merge all properties of value into the ns
/******/ 	// mode & 4: return value when already ns object
/******/ 	// mode & 16: return value when it's Promise-like
/******/ 	// mode & 8|1: behave like require
/******/ 	__nccwpck_require__.t = function(value, mode) {
/******/ 		if(mode & 1) value = this(value);
/******/ 		if(mode & 8) return value;
/******/ 		if(typeof value === 'object' && value) {
/******/ 			if((mode & 4) && value.__esModule) return value;
/******/ 			if((mode & 16) && typeof value.then === 'function') return value;
/******/ 		}
/******/ 		var ns = Object.create(null);
/******/ 		__nccwpck_require__.r(ns);
/******/ 		var def = {};
/******/ 		leafPrototypes = leafPrototypes || [null, getProto({}), getProto([]), getProto(getProto)];
/******/ 		for(var current = mode & 2 && value; typeof current == 'object' && !~leafPrototypes.indexOf(current); current = getProto(current)) {
/******/ 			Object.getOwnPropertyNames(current).forEach((key) => (def[key] = () => (value[key])));
/******/ 		}
/******/ 		def['default'] = () => (value);
/******/ 		__nccwpck_require__.d(ns, def);
/******/ 		return ns;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/define property getters */
/******/ (() => {
/******/ 	// define getter functions for harmony exports
/******/ 	__nccwpck_require__.d = (exports, definition) => {
/******/ 		for(var key in definition) {
/******/ 			if(__nccwpck_require__.o(definition, key) && !__nccwpck_require__.o(exports, key)) {
/******/ 				Object.defineProperty(exports, key, { enumerable: true, get: definition[key] });
/******/ 			}
/******/ 		}
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/ensure chunk */
/******/ (() => {
/******/ 	__nccwpck_require__.f = {};
/******/ 	// This file contains only the entry chunk.
/******/ 	// The chunk loading function for additional chunks
/******/ 	__nccwpck_require__.e = (chunkId) => {
/******/ 		return Promise.all(Object.keys(__nccwpck_require__.f).reduce((promises, key) => {
/******/ 			__nccwpck_require__.f[key](chunkId, promises);
/******/ 			return promises;
/******/ 		}, []));
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/get javascript chunk filename */
/******/ (() => {
/******/ 	// This function allow to reference async chunks
/******/ 	__nccwpck_require__.u = (chunkId) => {
/******/ 		// return url for filenames based on template
/******/ 		return "" + chunkId + ".index.js";
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/hasOwnProperty shorthand */
/******/ (() => {
/******/ 	__nccwpck_require__.o = (obj, prop) => (Object.prototype.hasOwnProperty.call(obj, prop))
/******/ })();
/******/ 
/******/ /* webpack/runtime/make namespace object */
/******/ (() => {
/******/ 	// define __esModule on exports
/******/ 	__nccwpck_require__.r = (exports) => {
/******/ 		if(typeof Symbol !== 'undefined' && Symbol.toStringTag) {
/******/ 			Object.defineProperty(exports, Symbol.toStringTag, { value: 'Module' });
/******/ 		}
/******/ 		Object.defineProperty(exports, '__esModule', { value: true });
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/node module decorator */
/******/ (() => {
/******/ 	__nccwpck_require__.nmd = (module) => {
/******/ 		module.paths = [];
/******/ 		if (!module.children) module.children = [];
/******/ 		return module;
/******/ 	};
/******/ })();
/******/ 
/******/ /* webpack/runtime/import chunk loading */
/******/ (() => {
/******/ 	// no baseURI
/******/ 	
/******/ 	// object to store loaded and loading chunks
/******/ 	// undefined = chunk not loaded, null = chunk preloaded/prefetched
/******/ 	// [resolve, Promise] = chunk loading, 0 = chunk loaded
/******/ 	var installedChunks = {
/******/ 		792: 0
/******/ 	};
/******/ 	
/******/ 	var installChunk = (data) => {
/******/ 		var {ids, modules, runtime} = data;
/******/ 		// add "modules" to the modules object,
/******/ 		// then flag all "ids" as loaded and fire callback
/******/ 		var moduleId, chunkId, i = 0;
/******/ 		for(moduleId in modules) {
/******/ 			if(__nccwpck_require__.o(modules, moduleId)) {
/******/ 				__nccwpck_require__.m[moduleId] = modules[moduleId];
/******/ 			}
/******/ 		}
/******/ 		if(runtime) runtime(__nccwpck_require__);
/******/ 		for(;i < ids.length; i++) {
/******/ 			chunkId = ids[i];
/******/ 			if(__nccwpck_require__.o(installedChunks, chunkId) && installedChunks[chunkId]) {
/******/ 				installedChunks[chunkId][0]();
/******/ 			}
/******/ 			installedChunks[ids[i]] = 0;
/******/ 		}
/******/ 	
/******/ 	}
/******/ 	
/******/ 	__nccwpck_require__.f.j = (chunkId, promises) => {
/******/ 			// import() chunk loading for javascript
/******/ 			var installedChunkData = __nccwpck_require__.o(installedChunks, chunkId) ? installedChunks[chunkId] : undefined;
/******/ 			if(installedChunkData !== 0) { // 0 means "already installed".
/******/ 	
/******/ 				// a Promise means "currently loading".
/******/ 				if(installedChunkData) {
/******/ 					promises.push(installedChunkData[1]);
/******/ 				} else {
/******/ 					if(true) { // all chunks have JS
/******/ 						// setup Promise in chunk cache
/******/ 						var promise = import("./" + __nccwpck_require__.u(chunkId)).then(installChunk, (e) => {
/******/ 							if(installedChunks[chunkId] !== 0) installedChunks[chunkId] = undefined;
/******/ 							throw e;
/******/ 						});
/******/ 						var promise = Promise.race([promise, new Promise((resolve) => (installedChunkData = installedChunks[chunkId] = [resolve]))])
/******/ 						promises.push(installedChunkData[1] = promise);
/******/ 					}
/******/ 				}
/******/ 			}
/******/ 	};
/******/ 	
/******/ 	// no prefetching
/******/ 	
/******/ 	// no preloaded
/******/ 	
/******/ 	// no external install chunk
/******/ 	
/******/ 	// no on chunks loaded
/******/ })();
/******/ 
/************************************************************************/
/******/ 
/******/ // startup
/******/ // Load entry module and return exports
/******/ // This entry module used 'module' so it can't be inlined
/******/ var __webpack_exports__ = __nccwpck_require__(9713);
/******/ __webpack_exports__ = await __webpack_exports__;
/******/ 
