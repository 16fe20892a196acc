/**
 * Writes options into the list's elements. With `data-wp-each`, ten new rows took most of a frame.
 */
import type { Marked, Option } from './box';

const MARKED = '<span></span><mark class="flyleaf-match"></mark><span></span>';
const ROW = `<li role="option"><span class="flyleaf-suggest__name" dir="auto"><span>${ MARKED }</span><small>${ MARKED }</small></span> <span class="flyleaf-suggest__detail" dir="auto"></span> <span class="flyleaf-stars" role="img"></span></li>`;

function setText( element: Element, text = '' ) {
	if ( element.textContent !== text ) {
		element.textContent = text;
	}
}

function setMarked( { children }: Element, marked?: Marked ) {
	setText( children[ 0 ], marked?.before );
	setText( children[ 1 ], marked?.match );
	setText( children[ 2 ], marked?.after );
}

export function fillRows( list: HTMLElement, options: Option[] ) {
	while ( list.children.length > options.length ) {
		list.lastElementChild!.remove();
	}
	list.insertAdjacentHTML(
		'beforeend',
		ROW.repeat( options.length - list.children.length )
	);

	options.forEach( ( option, index ) => {
		const row = list.children[ index ] as HTMLElement;
		const [ name, detail, stars ] = row.children as Iterable< HTMLElement >;

		row.id = `${ list.id }-${ index }`;
		row.dataset.kind = option.kind;
		row.dataset.url = option.url ?? '';
		setMarked( name.children[ 0 ], option.name[ 0 ] );
		setMarked( name.children[ 1 ], option.name[ 1 ] );
		setText( detail, option.detail );
		stars.hidden = ! option.ratingLabel;
		stars.ariaLabel = option.ratingLabel ?? null;
		stars.style.setProperty(
			'--flyleaf-rating',
			`${ option.rating ?? 0 }`
		);
	} );
}
