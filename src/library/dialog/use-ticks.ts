import { useState } from '@wordpress/element';

// The `checked` and `onToggle` of a `TickList`.
export function useTicks< Row >( initial: () => Iterable< Row > ) {
	const [ checked, setChecked ] = useState( () => new Set( initial() ) );

	function toggle( rows: Row[], isChecked: boolean ) {
		setChecked( ( previous ) => {
			const next = new Set( previous );
			rows.forEach( ( row ) =>
				next[ isChecked ? 'add' : 'delete' ]( row )
			);
			return next;
		} );
	}

	return [ checked, toggle ] as const;
}
