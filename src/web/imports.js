// The functions of browser.h, as a library for Emscripten, whose parser takes only old syntax. Each
// hands its work to `Module.host`, which worker/program.js provides.
mergeInto(LibraryManager.library, {
  /** @param {number} text */
  Browser_show_status: function (text) {
    Module.host.showStatus(UTF8ToString(text));
  },
  /** @param {number} path */
  Browser_download: function (path) {
    Module.host.download(UTF8ToString(path));
  },
  /** @param {number} bytes @param {number} size */
  Browser_open_archive: function (bytes, size) {
    return Module.host.openArchive(HEAPU8.slice(bytes, bytes + size));
  },
  /** @param {number} index */
  Browser_member_name: function (index) {
    return allocateUTF8(Module.host.member(index).name);
  },
  /** @param {number} index */
  Browser_member_size: function (index) {
    return Module.host.member(index).size;
  },
  /** @param {number} index @param {number} room */
  Browser_unpack: function (index, room) {
    var bytes = Module.host.unpack(index);
    if (bytes)
      HEAPU8.set(bytes, room);
    return bytes !== null;
  },
  /** @param {number} bytes @param {number} size */
  Browser_parse_xml: function (bytes, size) {
    return allocateUTF8(Module.host.parseXml(HEAPU8.slice(bytes, bytes + size)));
  },
});
