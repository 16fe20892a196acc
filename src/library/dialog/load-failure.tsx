import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { ErrorText } from './error-notice';

interface Props {
	/** Says what could not be loaded. */
	text: string;
	error?: string;
	reload: () => void;
}

// Shows that a `useFetched()` failed, where the rest of the screen works without its data.
export function LoadFailure( { text, error, reload }: Props ) {
	return error ? (
		<Notice
			status="error"
			isDismissible={ false }
			actions={ [
				{ label: __( 'Try again', 'flyleaf' ), onClick: reload },
			] }
		>
			{ text } <ErrorText message={ error } />
		</Notice>
	) : null;
}
