// Colours hex scripts in the editor.
ace.define("ace/mode/hex", ["require", "exports", "module", "ace/mode/text"], (require, exports) => {
  const { TextHighlightRules } = require("ace/mode/text_highlight_rules");
  const start = [
    { token: "comment", regex: /(?:#|\/\/).*/ },
    { token: "string", regex: /"(?:\\.|[^"\\])*"?/ },
    { token: "constant", regex: /\b(?!E[12]\s*[=:])(?:0x)?[0-9A-Fa-f]{2}\b|\b\d[\d.]*/ },
    { token: "keyword", regex: /[A-Za-zµ][\w/]*/ },
  ];
  const Text = require("ace/mode/text").Mode;
  exports.Mode = class extends Text {
    lineCommentStart = "#";
    HighlightRules = class extends TextHighlightRules {
      $rules = { start };
    };
  };
});
