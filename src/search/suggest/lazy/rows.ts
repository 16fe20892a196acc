/**
 * Writes options into the list's elements. With `data-wp-each`, ten new rows took most of a frame.
 */
import type { Option } from './box';

const ROW =
	'<li role="option"><span class="flyleaf-suggest__name" dir="auto"><span></span><mark class="flyleaf-match"></mark><span></span></span> <span class="flyleaf-suggest__detail"></span> <span class="flyleaf-stars" role="img"></span></li>';

function setText( element: Element, text = '' ) {
	if ( element.textContent !== text ) {
		element.textContent = text;
	}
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
		[ option.before, option.match, option.after ].forEach( ( text, part ) =>
			setText( name.children[ part ], text )
		);
		setText( detail, option.detail );
		stars.hidden = ! option.ratingLabel;
		stars.ariaLabel = option.ratingLabel ?? null;
		stars.style.setProperty(
			'--flyleaf-rating',
			`${ option.rating ?? 0 }`
		);
	} );
}
