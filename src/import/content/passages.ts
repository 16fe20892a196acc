/**
 * A review as a flat list of paragraphs, each with the quotes, lists and spoiler around it.
 */
import type { InlineFormat, Run } from './rich-text';

export interface List {
	kind: 'list';
	isOrdered: boolean;
	lastItem?: Item;
}

interface Item {
	kind: 'item';
	number: number;
}

export type Container = { kind: 'spoiler' | 'quote' } | List | Item;

/** One paragraph of text and its containers, outermost first. */
export interface Passage {
	path: Container[];
	runs: Run[];
}

const CONTROL_CHARACTERS = /[\0-\x08\x0e-\x1f\x7f]/g;
const CLOSING_PUNCTUATION = /^[.,;:!?…]+(?=\s|$)/;

/** Gathers text into passages, leaving out empty ones and spare white space. */
export class PassageWriter {
	readonly passages: Passage[] = [];
	private current?: Passage;
	private gap: Run[ 'gap' ] = '';
	private spoiler?: Container;
	private spoilerDepth = 0;
	/** The last passage of a spoiler that has just closed. */
	private lastSpoilerPassage?: Passage;

	write( source: string, path: Container[], formats: InlineFormat[] ): void {
		const spaced = this.movePunctuationIntoSpoiler(
			source.replace( CONTROL_CHARACTERS, '' )
		);
		const text = spaced.trim().replace( /[ \t\v\f\r\n]+/g, ' ' );

		if ( /^\s/.test( spaced ) ) {
			this.gap ||= ' ';
		}
		if ( ! text ) {
			return;
		}
		if ( ! this.current ) {
			// The spoiler goes outermost, or an excerpt would drop the whole quote around it.
			this.current = {
				path: this.spoiler ? [ this.spoiler, ...path ] : path,
				runs: [],
			};
			this.passages.push( this.current );
		}
		this.current.runs.push( { gap: this.gap, text, formats } );
		this.gap = /\s$/.test( spaced ) ? ' ' : '';
	}

	// Otherwise "he <spoiler>dies</spoiler>." would leave a paragraph of one full stop.
	private movePunctuationIntoSpoiler( source: string ): string {
		const [ text ] = CLOSING_PUNCTUATION.exec( source ) ?? [];
		const passage = this.lastSpoilerPassage;

		this.lastSpoilerPassage = undefined;
		if ( ! passage || ! text ) {
			return source;
		}
		passage.runs.push( { gap: '', text, formats: [] } );
		return source.slice( text.length );
	}

	/** Two in a row end the passage. */
	breakLine(): void {
		if ( this.gap === '<br>' ) {
			this.endPassage();
		}
		this.gap = '<br>';
		this.lastSpoilerPassage = undefined;
	}

	endPassage(): void {
		this.current = undefined;
		this.lastSpoilerPassage = undefined;
	}

	/** A spoiler inside another is hidden already, so it joins the outer one. */
	startSpoiler(): void {
		if ( this.spoilerDepth++ === 0 ) {
			this.spoiler = { kind: 'spoiler' };
			this.endPassage();
		}
	}

	endSpoiler(): void {
		if ( this.spoilerDepth > 0 && --this.spoilerDepth === 0 ) {
			this.spoiler = undefined;
			this.lastSpoilerPassage = this.current;
			this.current = undefined;
		}
	}
}

/** Deeper quotes and lists are flattened: they would be too narrow to read. */
const MAX_DEPTH = 8;

function addItem( list: List ): Item {
	list.lastItem = {
		kind: 'item',
		number: ( list.lastItem?.number ?? 0 ) + 1,
	};
	return list.lastItem;
}

// Returns the path to write text to. A list holds only items, so stray text joins the last one.
export function textPath( path: Container[] ): Container[] {
	const parent = path.at( -1 );

	return parent?.kind === 'list'
		? [ ...path, parent.lastItem ?? addItem( parent ) ]
		: path;
}

/**
 * The containers inside an element, nested only as core's blocks allow.
 *
 * @param tag  The element's name.
 * @param path The containers around it.
 */
export function pathInside( tag: string, path: Container[] ): Container[] {
	const list = path.findLast( ( each ) => each.kind === 'list' );

	if ( tag === 'li' && list ) {
		return [
			...path.slice( 0, path.indexOf( list ) + 1 ),
			addItem( list ),
		];
	}
	if ( path.length >= MAX_DEPTH ) {
		return path;
	}
	if ( tag === 'ul' || tag === 'ol' ) {
		return [
			...textPath( path ),
			{ kind: 'list', isOrdered: tag === 'ol' },
		];
	}
	return tag === 'blockquote' && ! list
		? [ ...path, { kind: 'quote' } ]
		: path;
}

/**
 * Adds a format unless one of its kind is open.
 *
 * @param formats The open formats.
 * @param format  Another. A link without a URL is left out.
 */
export function withFormat(
	formats: InlineFormat[],
	format: InlineFormat
): InlineFormat[] {
	const isRedundant =
		( format.tag === 'a' && ! format.url ) ||
		formats.some( ( { tag } ) => tag === format.tag );

	return isRedundant ? formats : [ ...formats, format ];
}
