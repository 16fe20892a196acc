import { CheckboxControl } from '@wordpress/components';
import { useMemo, useState } from '@wordpress/element';
import { __ } from '@wordpress/i18n';

import { useTicks } from '../../../../library/dialog/use-ticks';
import { withCount } from '../../../../library/dialog/with-count';
import { skipReasonOf } from '../../../selection';
import type { ImportRow } from '../../../types';

// Which rows are ticked. `restored` has those that were ticked in a failed attempt.
export function useSelection( rows: ImportRow[], restored?: ImportRow[] ) {
	const ready = useMemo(
		() => rows.filter( ( row ) => ! row.skipReason ),
		[ rows ]
	);
	const withoutText = useMemo(
		() => ready.filter( ( row ) => skipReasonOf( row, true ) ),
		[ ready ]
	);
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

	const textCount = ready.length - withoutText.length;
	// Offered only if some of the books have review text and some have none.
	const textChoice = textCount > 0 && withoutText.length > 0 && (
		<CheckboxControl
			__nextHasNoMarginBottom
			id="flyleaf-import-text-only"
			className="flyleaf-import__text-only"
			label={ withCount(
				__( 'Only books with review text', 'flyleaf' ),
				textCount
			) }
			checked={ isTextOnly }
			onChange={ setTextOnly }
		/>
	);

	return { checked, toggle, isTextOnly, textChoice };
}
