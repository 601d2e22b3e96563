// parse5 without its bookkeeping of where every token ends, which costs more than parsing does.
import { type DefaultTreeAdapterMap, Parser, type ParserOptions, type Token, Tokenizer } from 'parse5';

/** Text that needs no attention: no markup, line end, null or surrogate. */
const PLAIN_TEXT = /[^<&\0\r\n\ud800-\udfff]*/y;

const isVisibleAscii = (code: number): boolean => code > 0x20 && code < 0x7f && code !== 0x3c && code !== 0x26;

class QuickTokenizer extends Tokenizer {
  protected override _createStartTagToken(): void {
    super._createStartTagToken();
    const { line: startLine, col } = this.preprocessor;
    const location = { startLine, startCol: col - 1, startOffset: 0, endLine: 0, endCol: 0, endOffset: 0 };
    if (this.currentToken) this.currentToken.location = location;
  }

  /** Once text has begun, its spaces mean nothing special to the tree, so the rest of the line is one token. */
  protected override _stateData(code: number): void {
    super._stateData(code);
    if (!isVisibleAscii(code)) return;
    const { preprocessor } = this;
    PLAIN_TEXT.lastIndex = preprocessor.pos + 1;
    PLAIN_TEXT.test(preprocessor.html);
    preprocessor.pos = PLAIN_TEXT.lastIndex - 1;
    this.runEnd = PLAIN_TEXT.lastIndex;
  }
}

/** Gives elements a location that says where they start, and other nodes none. */
export class QuickParser extends Parser<DefaultTreeAdapterMap> {
  constructor(options: ParserOptions<DefaultTreeAdapterMap>) {
    super(options);
    this.tokenizer = new QuickTokenizer(this.options, this);
  }

  override _attachElementToTree(
    ...[element, location, where]: Parameters<Parser<DefaultTreeAdapterMap>['_attachElementToTree']>
  ): void {
    element.sourceCodeLocation = location as Token.ElementLocation | null;
    super._attachElementToTree(element, location, where);
  }
}
