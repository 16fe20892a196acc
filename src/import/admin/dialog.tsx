import { Notice } from '@wordpress/components';
import { __ } from '@wordpress/i18n';

import { Dialog } from '../../library/dialog/dialog';
import { ErrorText } from '../../library/dialog/error-notice';
import { UndoList } from '../../library/dialog/undo-list';
import { useWork } from '../../library/dialog/use-unsaved-work';
import { Working } from '../../library/dialog/working';
import { fetchEarlierImports } from './actions';
import { ChooseFile } from './steps/choose-file';
import { ColumnsQuestion } from './steps/columns';
import { Preview } from './steps/preview';
import { DateQuestion, EncodingQuestion } from './steps/questions';
import { ImportSummary } from './steps/summary';
import { ConfirmUndoImport, describeImport, ImportUndone } from './steps/undo';
import { useImport } from './use-import';

interface Props {
	onClose: () => void;
}

export function ImportDialog( { onClose }: Props ) {
	const flow = useImport();
	const { state } = flow;
	const { step, error } = state;
	const isStopped =
		state.step === 'summary' &&
		state.result.outcomes.length < state.options.rows.length;

	return (
		<Dialog
			className="flyleaf-import"
			title={ __( 'Import reviews', 'flyleaf' ) }
			isWriting={ step === 'sending' || step === 'undoing' }
			hasChanges={ isStopped }
			onClose={ onClose }
		>
			{ error && (
				<Notice status="error" isDismissible={ false }>
					<p>
						<ErrorText message={ error } />
					</p>
					{ step === 'preview' && (
						<p>
							{ __(
								'Some reviews may have arrived. Importing again adds nothing twice.',
								'flyleaf'
							) }
						</p>
					) }
				</Notice>
			) }
			<ImportStep key={ step } flow={ flow } onClose={ onClose } />
		</Dialog>
	);
}

function ImportStep( props: Props & { flow: ReturnType< typeof useImport > } ) {
	const { flow, onClose } = props;
	const { state, batch, advance, send, undo, confirmUndo, back } = flow;
	const { confirm, setIsEdited } = useWork();
	const backAndDiscard = () =>
		confirm( () => {
			setIsEdited( false );
			back();
		} );
	const question = { onChoose: advance, onBack: back };
	const waitingText = __(
		'Another import is running. This one waits its turn.',
		'flyleaf'
	);

	switch ( state.step ) {
		case 'choose':
			return (
				<>
					<ChooseFile onChoose={ advance } />
					<UndoList
						title={ __( 'Earlier imports', 'flyleaf' ) }
						buttonText={ __( 'Undo this import', 'flyleaf' ) }
						fetchRuns={ fetchEarlierImports }
						describe={ describeImport }
						onUndo={ ( { importId } ) => confirmUndo( importId ) }
					/>
				</>
			);
		case 'reading':
			return <Working title={ __( 'Reading the file…', 'flyleaf' ) } />;
		case 'encoding':
			return <EncodingQuestion { ...state } { ...question } />;
		case 'columns':
			return (
				<ColumnsQuestion
					{ ...state }
					{ ...question }
					onBack={ backAndDiscard }
				/>
			);
		case 'dates':
			return <DateQuestion { ...state } { ...question } />;
		case 'preview':
			return (
				<Preview
					{ ...state }
					onImport={ send }
					onChangeColumns={ () => flow.changeColumns( state.file ) }
					onBack={ backAndDiscard }
				/>
			);
		case 'sending':
			return (
				<Working
					title={ __( 'Importing…', 'flyleaf' ) }
					batch={ batch }
					waitingText={ waitingText }
					stopLabel={ __( 'Cancel', 'flyleaf' ) }
				/>
			);
		case 'summary':
			return (
				<ImportSummary
					rows={ state.options.rows }
					result={ state.result }
					onRetry={ () => send( state.options ) }
					onUndo={ confirmUndo }
					onDone={ onClose }
				/>
			);
		case 'checking-undo':
			return (
				<Working
					title={ __( 'Looking for edited reviews…', 'flyleaf' ) }
				/>
			);
		case 'confirm-undo':
			return (
				<ConfirmUndoImport
					{ ...state.target }
					onConfirm={ ( includeEdited ) =>
						undo( { ...state.target, includeEdited } )
					}
					onBack={ back }
				/>
			);
		case 'undoing':
			return (
				<Working
					title={ __( 'Undoing the import…', 'flyleaf' ) }
					batch={ batch }
					waitingText={ waitingText }
				/>
			);
		case 'undone':
			return (
				<ImportUndone
					result={ state.result }
					onResume={ () =>
						undo( state.request, state.result.trashed )
					}
					onBack={ back }
					onDone={ onClose }
				/>
			);
	}
}
