import { Button } from '@wordpress/components';
import { __, _n, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../../../book/model/format';

/** A longer list starts folded, to leave room for the books. */
const MAX_UNFOLDED = 8;

interface Props {
	ignored: string[];
	/** Absent if the columns cannot be changed. */
	onChange?: () => void;
}

export function PreviewColumns( { ignored, onChange }: Props ) {
	return (
		<div className="flyleaf-import__columns">
			<Ignored names={ ignored } />
			{ onChange && (
				<Button variant="link" onClick={ onChange }>
					{ __( 'Change columns', 'flyleaf' ) }
				</Button>
			) }
		</div>
	);
}

function Ignored( { names }: { names: string[] } ) {
	const { length } = names;
	if ( length === 0 ) {
		return <p>{ __( 'No column is left out.', 'flyleaf' ) }</p>;
	}
	const describe = ( text: string ) =>
		sprintf(
			/* translators: %s: A list of column names, or their number. */
			_n(
				'Column left out: %s',
				'Columns left out: %s',
				length,
				'flyleaf'
			),
			text
		);

	return length > MAX_UNFOLDED ? (
		<details>
			<summary>{ describe( formatNumber( length ) ) }</summary>
			{ names.join( ', ' ) }
		</details>
	) : (
		<p>{ describe( names.join( ', ' ) ) }</p>
	);
}
