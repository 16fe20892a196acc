import { ExternalLink, Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { loggedOutMessage } from '../../shared/error-message';
import { settings } from '../settings';

export function ErrorNotice( { message }: { message?: string | null } ) {
	return message ? (
		<Notice status="error" isDismissible={ false }>
			<ErrorText message={ message } />
		</Notice>
	) : null;
}

// An error's words. If the login has ended, a link opens core's short login form in a new tab.
export function ErrorText( { message }: { message: string } ) {
	return (
		<>
			{ message }{ ' ' }
			{ message.endsWith( loggedOutMessage() ) && (
				<ExternalLink
					className="flyleaf-log-in"
					href={ settings.urls.logIn }
				>
					{ __( 'Log in', 'flyleaf' ) }
				</ExternalLink>
			) }
		</>
	);
}
