import { useMemo, useState } from '@wordpress/element';

import { useTicks } from '../../../../library/dialog/use-ticks';
import { readyRows } from '../../../text-only';
import type { ImportRow } from '../../../types';

/**
 * Which rows are ticked.
 *
 * @param rows     The file's rows.
 * @param restored Those that were ticked in a failed attempt.
 */
export function useSelection( rows: ImportRow[], restored?: ImportRow[] ) {
	const { ready, withoutText } = useMemo( () => {
		const all = readyRows( rows, false );
		const withText = new Set( readyRows( rows, true ) );
		return {
			ready: all,
			withoutText: all.filter( ( row ) => ! withText.has( row ) ),
		};
	}, [ rows ] );
	const [ checked, toggle ] = useTicks( () => restored ?? ready );
	const [ isTextOnly, setIsTextOnly ] = useState(
		withoutText.length > 0 &&
			! withoutText.some( ( row ) => checked.has( row ) )
	);

	// Leaves the owner's ticks on the other rows alone.
	function setTextOnly( value: boolean ) {
		setIsTextOnly( value );
		toggle( withoutText, ! value );
	}

	return {
		checked,
		toggle,
		isTextOnly,
		setTextOnly,
		readyCount: ready.length,
		textCount: ready.length - withoutText.length,
	};
}
