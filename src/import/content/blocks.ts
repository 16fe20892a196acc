import { __ } from '@wordpress/i18n';
import type { Container, List, Passage } from './passages';
import { escapeText, richText } from './rich-text';

/** Neighbouring passages in one container, or in none. */
interface Group {
	container?: Container;
	passages: Passage[];
}

function groups( passages: Passage[] ): Group[] {
	const found: Group[] = [];

	for ( const { path, runs } of passages ) {
		const [ container, ...rest ] = path;
		const last = found.at( -1 );

		if ( last && last.container === container ) {
			last.passages.push( { path: rest, runs } );
		} else {
			found.push( { container, passages: [ { path: rest, runs } ] } );
		}
	}
	return found;
}

// Attributes never hold the reviewer's text, so plain JSON is safe here.
function block( name: string, html: string, attributes?: object ): string {
	const json = attributes ? `${ JSON.stringify( attributes ) } ` : '';

	return `<!-- wp:${ name } ${ json }-->\n${ html }\n<!-- /wp:${ name } -->`;
}

// A list item holds text and then nested lists, so text after a list starts another item.
function listItems( passages: Passage[] ): string[] {
	const items: string[] = [];

	for ( const group of groups( passages ) ) {
		items.push(
			group.container
				? ( items.pop() ?? '' ) + groupBlocks( group )
				: group.passages
						.map( ( { runs } ) => richText( runs ) )
						.join( '<br>' )
		);
	}
	return items.map( ( html ) => block( 'list-item', `<li>${ html }</li>` ) );
}

function list( { isOrdered }: List, passages: Passage[] ): string {
	const items = groups( passages )
		.flatMap( ( item ) => listItems( item.passages ) )
		.join( '\n\n' );

	if ( ! isOrdered ) {
		return block( 'list', `<ul class="wp-block-list">${ items }</ul>` );
	}

	// Continues the numbering after a spoiler has split the list.
	const [ first ] = passages[ 0 ].path;
	const start =
		first.kind === 'item' && first.number > 1 ? first.number : undefined;
	const startAttribute = start ? ` start="${ start }"` : '';

	return block(
		'list',
		`<ol${ startAttribute } class="wp-block-list">${ items }</ol>`,
		{ ordered: true, start }
	);
}

function spoiler( inner: string ): string {
	const summary = escapeText( __( 'Spoiler', 'flyleaf' ) );

	return block(
		'details',
		`<details class="wp-block-details flyleaf-spoiler"><summary>${ summary }</summary>${ inner }</details>`,
		{ className: 'flyleaf-spoiler' }
	);
}

function groupBlocks( { container, passages }: Group ): string {
	switch ( container?.kind ) {
		case 'spoiler':
			return spoiler( toBlocks( passages ) );
		case 'list':
			return list( container, passages );
		case 'quote':
			return block(
				'quote',
				`<blockquote class="wp-block-quote">${ toBlocks( passages ) }</blockquote>`
			);
		default:
			return passages
				.map( ( { runs } ) =>
					block( 'paragraph', `<p>${ richText( runs ) }</p>` )
				)
				.join( '\n\n' );
	}
}

// Writes passages as the block editor would save them.
export function toBlocks( passages: Passage[] ): string {
	return groups( passages ).map( groupBlocks ).join( '\n\n' );
}
