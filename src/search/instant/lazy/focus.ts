const CONTROLS =
	':is(.flyleaf-filter, .flyleaf-active-filters) :is(summary, a)';

// Returns a function that puts the focus nearby, if an update has dropped or moved the link.
export function preserveFocus( link: Element ) {
	const { textContent, ownerDocument: page } = link;
	const block = link.closest( '[data-wp-interactive]' );
	const loop = link.closest< HTMLElement >( '[data-wp-router-region]' );

	return () => {
		const focused = page.activeElement;
		if ( ! loop || ( focused !== page.body && focused !== link ) ) {
			return;
		}
		const controls = [
			...loop.querySelectorAll< HTMLElement >( CONTROLS ),
		];
		const near = controls.filter( ( each ) => block?.contains( each ) );
		const same = near.filter(
			( each ) => each.textContent === textContent
		);

		// A link in a collapsed list cannot take the focus.
		for ( const next of [ ...same, ...near, ...controls ] ) {
			next.focus();
			if ( page.activeElement === next ) {
				return;
			}
		}
		loop.tabIndex = -1;
		loop.focus( { preventScroll: true } );
	};
}
