import { RadioControl } from '@wordpress/components';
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
		<RadioControl
			id="flyleaf-import-text"
			className="flyleaf-import__text"
			label={ __( 'Books to import', 'flyleaf' ) }
			selected={ isTextOnly ? 'text' : 'all' }
			onChange={ ( value ) => setTextOnly( value === 'text' ) }
			options={ [
				{
					value: 'all',
					label: withCount(
						__( 'With or without review text', 'flyleaf' ),
						readyCount
					),
				},
				{
					value: 'text',
					label: withCount(
						__( 'Only with review text', 'flyleaf' ),
						textCount
					),
				},
			] }
		/>
	);
}
