import { Button, Notice } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';

import { errorMessage } from '../../shared/error-message';

interface Props {
	label: string;
	help: string;
	disabled: boolean;
	/** Clears the notice when it changes. */
	resetKey: string;
	/** Resolves with the success message, if there is one. */
	task: () => Promise< string >;
}

// Runs an async task, then shows its success or error message.
export function AsyncButton( {
	label,
	help,
	disabled,
	resetKey,
	task,
}: Props ) {
	const helpId = useInstanceId( AsyncButton, 'flyleaf-lookup-help' );
	const [ isBusy, setIsBusy ] = useState( false );
	const [ notice, setNotice ] = useState< {
		status: 'success' | 'error';
		text: string;
	} >();

	useEffect( () => setNotice( undefined ), [ resetKey ] );

	async function run() {
		setIsBusy( true );
		setNotice( undefined );
		try {
			setNotice( { status: 'success', text: await task() } );
		} catch ( error ) {
			setNotice( { status: 'error', text: errorMessage( error ) } );
		}
		setIsBusy( false );
	}

	return (
		<div className="flyleaf-lookup">
			<Button
				__next40pxDefaultSize
				variant="secondary"
				isBusy={ isBusy }
				disabled={ disabled || isBusy }
				accessibleWhenDisabled
				aria-describedby={ helpId }
				onClick={ run }
			>
				{ label }
			</Button>
			<p id={ helpId } className="flyleaf-lookup__help">
				{ help }
			</p>
			{ notice?.text && (
				<Notice status={ notice.status } isDismissible={ false }>
					{ notice.text }
				</Notice>
			) }
		</div>
	);
}
