import { __, _n, sprintf } from '@wordpress/i18n';

import { Working } from '../../../library/dialog/working';
import type { Progress } from './run';

export function Running( props: Progress & { onStop: () => void } ) {
	const { pause, onStop } = props;

	return (
		<Working
			title={ __( 'Looking up your books…', 'flyleaf' ) }
			count={ props }
			status={ !! pause && __( 'Waiting for Open Library.', 'flyleaf' ) }
			onStop={ onStop }
		>
			{ !! pause &&
				sprintf(
					/* translators: %d: A number of seconds. */
					_n(
						'Going on in %d second.',
						'Going on in %d seconds.',
						pause,
						'flyleaf'
					),
					pause
				) }
		</Working>
	);
}
