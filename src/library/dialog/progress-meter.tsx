import { speak } from '@wordpress/a11y';
import { ProgressBar } from '@wordpress/components';
import { useEffect } from '@wordpress/element';
import { __, sprintf } from '@wordpress/i18n';

import { formatNumber } from '../../book/model/format';
import type { Progress } from '../../shared/batch';

export function ProgressMeter( { done, total }: Progress ) {
	const percent = Math.floor( ( done / total ) * 100 );

	// Announces every 25%, because every batch would flood a screen reader.
	const milestone = percent - ( percent % 25 );
	useEffect( () => {
		if ( milestone > 0 && milestone < 100 ) {
			/* translators: %d: A percentage. */
			speak( sprintf( __( '%d%% done', 'flyleaf' ), milestone ) );
		}
	}, [ milestone ] );

	return (
		<>
			<ProgressBar
				className="flyleaf-dialog__bar"
				aria-label={ __( 'Progress', 'flyleaf' ) }
				value={ percent }
			/>
			<p>
				{ sprintf(
					/* translators: 1: The number of books done so far. 2: The number of all books. */
					__(
						'%1$s of %2$s. Keep this tab open until it ends.',
						'flyleaf'
					),
					formatNumber( done ),
					formatNumber( total )
				) }
			</p>
		</>
	);
}
