import { Button, Notice } from '@wordpress/components';
import { useInstanceId } from '@wordpress/compose';
import { useEffect, useState } from '@wordpress/element';

import { errorMessage } from '../../shared/error-message';

interface Props {
	label: string;
	help: string;
	disabled: boolean;
	/** What the task works on. A change takes the last notice away. */
	subject: string;
	/** Resolves with a sentence that says what it did. */
	task: () => Promise< string >;
}

// A button that waits for its task, and then says how it went.
export function TaskButton( { label, help, disabled, subject, task }: Props ) {
	const helpId = useInstanceId( TaskButton, 'flyleaf-lookup-help' );
	const [ isBusy, setIsBusy ] = useState( false );
	const [ notice, setNotice ] = useState< {
		status: 'success' | 'error';
		text: string;
	} >();

	useEffect( () => setNotice( undefined ), [ subject ] );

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
			{ notice && (
				<Notice status={ notice.status } isDismissible={ false }>
					{ notice.text }
				</Notice>
			) }
		</div>
	);
}
