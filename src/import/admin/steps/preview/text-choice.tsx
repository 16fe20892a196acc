import { CheckboxControl } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { withCount } from '../../../../library/dialog/with-count';
import type { useSelection } from './use-selection';

type Props = ReturnType< typeof useSelection >;

// Offered only if some of the books have review text and some have none.
export function TextChoice( props: Props ) {
	const { isTextOnly, setTextOnly, readyCount, textCount } = props;
	if ( textCount === 0 || textCount === readyCount ) {
		return null;
	}

	return (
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
}
